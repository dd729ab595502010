#!/usr/bin/env bash
# Packs this checkout, or with an argument a fresh clone of that git URL, and uses the packages as a user would: it installs
# the tool, runs every kind of study in an empty folder, and builds and runs the C# examples of the docs. If KEEP_TOOL_IN
# names a folder, the installed files are copied there.
set -euo pipefail
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
feed=$scratch/feed

fail() {
  echo "install.sh: $*" >&2
  exit 1
}

if (($#)); then
  git clone -q -- "$1" "$scratch/clone"
  cd "$scratch/clone"
else
  cd "$(dirname "$0")/.."
fi
checkout=$PWD

# The lock files are the tracked files that a build can rewrite.
locks=$(cat {src,tests}/*/packages.lock.json)
dotnet pack -v q -p:PackageOutputPath="$feed"
[[ $locks == "$(cat {src,tests}/*/packages.lock.json)" ]] || fail "packing changed a lock file"
platform=$(dotnet msbuild src/GlassGrid.Cli -getProperty:NETCoreSdkPortableRuntimeIdentifier)
packages=$(cd "$feed" && printf '%s\n' *.nupkg | sed -E 's/\.[0-9].*//' | sort)
expected=$(printf 'GlassGrid.%s\n' Cli Cli.any "Cli.$platform" Mechanics Strength | sort)
[[ $packages == "$expected" ]] || fail "unexpected packages: $packages"

# An empty cache of its own keeps an earlier build of the same version out.
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
export NUGET_PACKAGES=$scratch/cache
cd "$scratch"
dotnet tool install GlassGrid.Cli --tool-path tool --source "$feed"
export PATH=$scratch/tool:$PATH
installed=$(find tool -path "*/$platform/glassgrid.dll")
[[ -n $installed ]] || fail "the package for $platform was not the one installed"
[[ -z ${KEEP_TOOL_IN:-} ]] || cp -r "$(dirname "$installed")/." "$KEEP_TOOL_IN"

for template in "$checkout"/src/GlassGrid.Cli/Templates/*.toml; do
  kind=$(basename "$template" .toml)
  mkdir "$scratch/$kind" && cd "$scratch/$kind"
  glassgrid new "$kind" >study.toml
  glassgrid run study.toml --figures svg,png >log 2>&1 || fail "$kind did not run: $(cat log)"
  [[ -s results/study/report.html && -n $(find results/study/figures -name '*.png') ]] || fail "$kind has no report or figure"
  echo "$kind: ok"
done

# Any other platform gets the fallback, which has to find its own Skia library among those of all platforms.
fallback=$checkout/src/GlassGrid.Cli/bin/Release/net10.0/any/publish/glassgrid.dll
cd "$scratch/chart"
dotnet "$fallback" run study.toml --out any --figures png >log 2>&1 || fail "the fallback did not run: $(cat log)"
diff -r {results/study,any}/tables || fail "the fallback gives other tables"
echo "fallback: ok"

mkdir "$scratch/examples" && cd "$scratch/examples"
cat >examples.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <Nullable>enable</Nullable>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="GlassGrid.Strength" Version="*" />
  </ItemGroup>
</Project>
PROJECT

# Each example becomes a block of one program. What a line prints is in the comment after it.
examples=$(sed -n '/^```csharp/,/^```$/{s/^```csharp/{/;s/^```$/}/;p;}' "$checkout"/{README.md,docs/*.md,src/*/PACKAGE.md})
{ grep '^using .*;$' <<<"$examples" | sort -u; grep -v '^using .*;$' <<<"$examples"; } >Program.cs
dotnet restore -v q --source "$feed" --source "$cache"
printed=$(dotnet run --no-restore)
[[ -n $printed && $printed == "$(sed -n 's#^Console.WriteLine.*; // ##p' Program.cs)" ]] || fail "the examples printed: $printed"
echo "examples: ok"
