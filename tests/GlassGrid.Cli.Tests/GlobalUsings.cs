global using GlassGrid.Cli.Tests.Harness;
