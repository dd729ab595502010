using System.CommandLine;
using GlassGrid.Studies;
using GlassGrid.Studies.Proofs;

namespace GlassGrid.Cli.Commands;

internal static class ProofCommand
{
    public static Command Create() => SingleCase.Create(
        new CaseForm("proof", ProofKeys.All, ProofAnalysis.ReadOne),
        Help.With(
            "Plan or judge a proof test by ASTM E997, and by the failure model if a lite is given. "
            + "No break is allowed unless --breaks says so.",
            "glassgrid proof --design-load 30psf --design-probability 0.008 --cov 0.2 --factor 1.6",
            "glassgrid proof --design-probability 0.008 --cov 0.2 --factor 1.6 --tested 20 --broken 1"));
}
