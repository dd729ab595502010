using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace GlassGrid.Cluster.Hosting;

/// <summary>
/// A member's certificate, and the cluster's own authority. A peer is admitted if that authority signed its certificate. Names
/// are not checked, because silos come and go at addresses that nobody knows beforehand.
/// </summary>
internal sealed record MutualTls(X509Certificate2 Certificate, X509Certificate2 Authority)
{
    /// <summary>When peers begin to refuse this member.</summary>
    public DateTimeOffset Expires => new[] { Certificate, Authority }.Min(certificate => certificate.NotAfter.ToUniversalTime());

    /// <summary>Reads ca.crt, tls.crt and tls.key, which are the names in a Kubernetes secret too.</summary>
    public static MutualTls Load(string folder)
    {
        try
        {
            using var pem = X509Certificate2.CreateFromPemFile(Path.Combine(folder, "tls.crt"), Path.Combine(folder, "tls.key"));

            // Windows cannot use a key from PEM for TLS until it has been through PKCS #12.
            var tls = new MutualTls(
                X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null),
                X509Certificate2.CreateFromPem(File.ReadAllText(Path.Combine(folder, "ca.crt"))));
            if (!tls.Admits(tls.Certificate))
            {
                throw new ClusterException(
                    $"{folder}: tls.crt is not signed by ca.crt, or is out of date (it holds from "
                    + $"{pem.NotBefore:yyyy-MM-dd} to {pem.NotAfter:yyyy-MM-dd})");
            }

            return tls;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new ClusterException($"{folder} must hold ca.crt, tls.crt and tls.key in PEM: {error.Message}");
        }
    }

    public bool Admits(X509Certificate2 peer)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(Authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(peer);
    }

    public void Configure(TlsOptions options)
    {
        options.LocalCertificate = Certificate;
        options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.RemoteCertificateValidation = (peer, _, _) => Admits(peer);
        options.OnAuthenticateAsClient = (_, handshake) => handshake.TargetHost = "glassgrid";
    }

    /// <summary>
    /// Why silos that trust the given authority would refuse a member with these certificates; null if they would not.
    /// </summary>
    public static string? Mismatch(MutualTls? member, string? authority)
    {
        using X509Certificate2? theirs = authority is null ? null : X509Certificate2.CreateFromPem(authority);
        return (member, theirs) switch
        {
            (null, null) => null,
            (null, _) => "the cluster requires a certificate; give its folder with --tls or in GLASSGRID_TLS",
            (_, null) => "a certificate was given, but the cluster's silos run without TLS",
            _ => (member with { Authority = theirs }).Admits(member.Certificate)
                ? null
                : "the certificate is not signed by the cluster's authority",
        };
    }
}
