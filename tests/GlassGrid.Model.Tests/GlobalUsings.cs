global using System.Runtime.Intrinsics;
global using GlassGrid.Mechanics;
global using GlassGrid.Strength;
global using Lanes = System.Runtime.Intrinsics.Vector512<double>;
