// Vector code works on eight doubles at a time on every processor. The runtime splits them where registers are narrower,
// so sums run in one order everywhere.
global using System.Runtime.Intrinsics;
global using Lanes = System.Runtime.Intrinsics.Vector512<double>;
