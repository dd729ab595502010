// CellGrain calls DedicatedThread by this name.
global using Arithmetic = GlassGrid.Cluster.DedicatedThread;
