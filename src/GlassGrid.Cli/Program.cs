using GlassGrid.Cli;

return await CommandLine.RunAsync(args);
