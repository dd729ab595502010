using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies;

/// <summary>What the tables of one study share while it is read: its files, its names and its list of mistakes.</summary>
/// <param name="file">The study file as the user named it; null where the keys are a command's flags.</param>
/// <param name="files">Where the files that it names come from.</param>
/// <param name="problems">Where mistakes go.</param>
internal sealed class StudyScope(string? file, StudyFiles files, Problems problems)
{
    private readonly Dictionary<(string Path, TableOptions Options, Type Kind), string> _fileNames = [];

    public bool IsCommandLine => file is null;

    public StudyFiles Files => files;

    public Problems Problems => problems;

    public Material Material { get; set; } = Material.SodaLime;

    public UnitSystem Units { get; set; }

    /// <summary>The parameter sets by name. One whose definition has a mistake is null, so that its uses add no more.</summary>
    public Dictionary<string, SetSource?> Sets { get; } =
        PublishedSets.All.ToDictionary(set => set.Name, set => (SetSource?)new GivenSet(set));

    /// <summary>The samples by name; null likewise.</summary>
    public Dictionary<string, Sample?> Samples { get; } = [];

    /// <summary>The load histories by their names in results, which are as a rule their paths; null likewise.</summary>
    public Dictionary<string, HistoryFile?> Histories { get; } = [];

    /// <summary>The user's tables of shear moduli, likewise.</summary>
    public Dictionary<string, InterlayerFile?> InterlayerTables { get; } = [];

    public GlazingCatalogue Glazings => field ??= new(InterlayerTables);

    /// <summary>The sets that an analysis names, in the order of their first use.</summary>
    public OrderedDictionary<string, SetSource> UsedSets { get; } = [];

    /// <summary>Only for use once every set is defined.</summary>
    public StandIns SetStandIns => field ??= StandIns.OfSets(Sets);

    public string Label(Key key) => file is null ? key.Flag : key.Name;

    public void Fault(int line, string cause) => problems.Add(file ?? "command line", file is null ? null : line, cause);

    /// <summary>What is wrong with a text for a key, or null. The value is the text as the program spells it.</summary>
    public string? FaultOf(TextKey key, string text, Section section, out string value)
    {
        text = key.Spell?.Invoke(text) ?? text;
        value = text;
        if (key.Refuse is not null)
        {
            return key.Refuse(text);
        }

        if (key.Meaning == TextMeaning.ParameterSet)
        {
            if (!Use(text))
            {
                return $"unknown parameter set {Problem.Quote(text)}; "
                    + $"the nearest is {Problem.Quote(NearestName.Find(text, Sets.Keys))}, "
                    + "and `glassgrid parameters` lists the built-in ones";
            }

            FlawKind flaws = Sets[text]?.Kind ?? key.Flaws;
            return flaws == key.Flaws ? null : $"{Problem.Quote(text)} {WrongFlaws(key.Flaws)}";
        }

        if (key.Meaning == TextMeaning.MakeUp)
        {
            return MakeUp.TryParse(
                text, out _, out string? fault) ? null : $"in {Problem.Quote(text)}, {Problem.Harmless(fault)}";
        }

        if (key.Meaning is TextMeaning.History or TextMeaning.InterlayerTable)
        {
            if (files.Read(text, Limits.DataFileBytes, out string cause) is not { } input)
            {
                return $"{Problem.Quote(text)} {cause}";
            }

            value = key.Meaning == TextMeaning.History ? ReadHistory(input, section) : ReadInterlayers(input, section);
            return null;
        }

        string? choice = key.Choices.FirstOrDefault(word => word.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
        value = choice ?? text;
        return choice is not null || key.Choices.Count == 0
            ? null
            : $"{Problem.Quote(text)} is not one of {string.Join(", ", key.Choices.Select(word => $"\"{word}\""))}";
    }

    /// <summary>Says which of the keys a case lacks; null if it has them all.</summary>
    public string? Lacking(Func<Key, bool> has, params Key[] keys) =>
        keys.All(has) ? null : "needs " + string.Join(" and ", keys.Where(key => !has(key)).Select(Label));

    /// <summary>Adds a parameter set, or with null the name of one that has a mistake.</summary>
    public void Define(string name, SetSource? set, int line)
    {
        if (!Sets.TryAdd(name, set))
        {
            Fault(line, $"there is a parameter set named {Problem.Quote(name)} already; choose another name");
        }
    }

    /// <summary>Notes that a parameter set is used. False if there is none of that name.</summary>
    public bool Use(string name)
    {
        if (Sets.TryGetValue(name, out SetSource? set) && set is not null)
        {
            UsedSets.TryAdd(name, set);
        }

        return Sets.ContainsKey(name);
    }

    /// <summary>What a text stands for, so that a result is recomputed when that changes.</summary>
    public string Identity(TextKey key, string text) => key.Meaning switch
    {
        TextMeaning.ParameterSet => Sets[text]!.Identity + SetStandIns.For(text),
        TextMeaning.History => Histories[text]!.Identity + text,
        TextMeaning.InterlayerTable => InterlayerTables[text]!.Identity + text,
        _ => text,
    };

    /// <summary>Reads the table that a key of the section names, or reports why not.</summary>
    public (string Name, UserTable Table)? ReadTable(Section section, TextKey key, string path, IReadOnlyList<ColumnSpec> columns)
    {
        if (ReadFile(section, key, path) is not { } input)
        {
            return null;
        }

        TableRequest request = section.Tables.RequestFor(key.Name, input, columns);
        return UserTable.Read(input.Shown, input.Bytes, request, problems) is { } table ? (input.Shown, table) : null;
    }

    /// <summary>The file that a key of the section names. Null, with a report, if it cannot be read.</summary>
    public InputFile? ReadFile(Section section, TextKey key, string path)
    {
        InputFile? input = files.Read(path, Limits.DataFileBytes, out string cause);
        if (input is null)
        {
            Fault(section.LineOf(key), $"{Problem.Quote(path)} {cause}");
        }

        return input;
    }

    private string ReadHistory(InputFile input, Section section)
    {
        TableRequest request = HistoryFile.RequestFor(input, Dimension.Pressure, section.Tables);
        return ReadOnce(Histories, input, section, request.Sheet, () => HistoryFile.Read(input, request, problems));
    }

    private string ReadInterlayers(InputFile input, Section section)
    {
        TableRequest request = section.Tables.RequestFor(TableOptions.InterlayerTable, input, InterlayerFile.Columns);
        return ReadOnce(InterlayerTables, input, section, request.Sheet, () => InterlayerFile.Read(input, request, problems));
    }

    /// <summary>Gives the table's name. One file holds several tables if they are in different sheets or columns.</summary>
    private string ReadOnce<TFile>(
        Dictionary<string, TFile?> known, InputFile input, Section section, string? sheet, Func<TFile?> read)
        where TFile : class, IDataFile
    {
        var reading = (input.Path, section.Tables, typeof(TFile));
        if (_fileNames.TryGetValue(reading, out string? name))
        {
            return name;
        }

        TFile? table = read();
        name = sheet is null ? input.Path : $"{input.Path} ({sheet})";
        if (known.TryGetValue(name, out TFile? other) && other?.Identity != table?.Identity)
        {
            name = $"{name} as in {section.Title}";
        }

        known.TryAdd(name, table);
        _fileNames[reading] = name;
        return name;
    }

    private static string WrongFlaws(FlawKind wanted) => wanted == FlawKind.Line
        ? "describes surface flaws, per unit area, but an edge or a hole needs line flaws, per unit length (flaws = \"line\")"
        : "describes line flaws, per unit length, but a lite's faces need surface flaws; "
            + "line flaws go in edge_parameters or [beam.NAME]";
}
