# Build from the top of the checkout: docker build -f deploy/Dockerfile -t glassgrid:1.1.0 .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json .editorconfig Directory.Build.props Directory.Packages.props ./
COPY src src
COPY studies studies
# Publishing precompiles for this platform, which the lock files do not name, so the packages are checked against them first.
RUN dotnet restore src/GlassGrid.Cli --locked-mode \
    && dotnet publish src/GlassGrid.Cli -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# The font is for PNG and PDF figures, the zones for schedules, and curl for health checks.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl fonts-dejavu-core tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && install -d -o 1654 -g 1654 /results
COPY --from=build /app /app
# The base image's "app" user, by number so that Kubernetes can tell that it is not root.
USER 1654:1654
ENTRYPOINT ["/app/glassgrid"]
CMD ["--help"]
