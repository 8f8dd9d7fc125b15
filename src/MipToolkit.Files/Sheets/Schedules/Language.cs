namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>The words in which one language lists days, without their accents.</summary>
internal sealed class Language
{
    private static readonly string[] Days = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

    private readonly string[] _weekdays;
    private readonly Dictionary<string, string> _words;

    /// <param name="name">Its name in English.</param>
    /// <param name="weekdays">From Monday on, in the plural. Any start of one stands for it.</param>
    /// <param name="words">Other words and abbreviations, each with its meaning after a colon.</param>
    private Language(string name, string weekdays, string words)
    {
        (Name, _weekdays) = (name, weekdays.Split(' '));
        _words = words.Split(' ').Select(entry => entry.Split(':')).ToDictionary(entry => entry[0], entry => entry[1]);
    }

    public static Language English { get; } = new(
        "English",
        "mondays tuesdays wednesdays thursdays fridays saturdays sundays",
        "and:and or:or to:to day:day days:day through:to thru:to until:to every: each: only: on: weekly: weds:wed "
        + "weekday:mon-fri weekdays:mon-fri weekend:sat-sun weekends:sat-sun mwf:mon+wed+fri tth:tue+thu");

    public static IReadOnlyList<Language> All { get; } =
    [
        English,
        new(
            "German",
            "montags dienstags mittwochs donnerstags freitags samstags sonntags",
            "und:and u:and oder:or bis:to tag:day tage:day jeden: am: sonnabend:sat sonnabends:sat"),
        new(
            "French",
            "lundis mardis mercredis jeudis vendredis samedis dimanches",
            "et:and ou:or au:to a:to jour:day jours:day du: le: les: tous: chaque:"),
        new(
            "Spanish",
            "lunes martes miercoles jueves viernes sabados domingos",
            "y:and o:or a:to dia:day dias:day de: el: los: cada: m:tue x:wed"),
        new(
            "Italian",
            "lunedi martedi mercoledi giovedi venerdi sabato domenica",
            "e:and o:or a:to al:to giorno:day giorni:day da: dal: il: ogni:"),
        new(
            "Portuguese",
            "segundas tercas quartas quintas sextas sabados domingos",
            "e:and ou:or a:to dia:day dias:day de: feira: feiras:"),
        new(
            "Dutch",
            "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
            "en:and of:or tot:to tm:to dag:day dagen:day elke: op:"),
        new(
            "Polish",
            "poniedziałek wtorek sroda czwartek piatek sobota niedziela",
            "i:and lub:or albo:or do:to od: pn:mon pt:fri sb:sat nd:sun ndz:sun"),
        new("Swedish", "mandagar tisdagar onsdagar torsdagar fredagar lordagar sondagar", "och:and eller:or till:to"),
        new("Danish or Norwegian", "mandage tirsdage onsdage torsdage fredage lørdage søndage", "og:and eller:or til:to"),
    ];

    public string Name { get; }

    /// <summary>The number of an English weekday, from 1, or else 0.</summary>
    public static int DayOf(string word) => word.Length > 1 ? Array.IndexOf(Days, English.Weekday(word)) + 1 : 0;

    /// <summary>The English for a word, which is empty for one that adds nothing; null if the language lacks it.</summary>
    public string? Translate(string word) =>
        _words.GetValueOrDefault(word) ?? Weekday(word) ?? (word is "and" or "or" or "to" ? word : null);

    private string? Weekday(string start) =>
        Array.FindAll(_weekdays, name => name.StartsWith(start, StringComparison.Ordinal)) is [var only]
            ? Days[Array.IndexOf(_weekdays, only)]
            : null;
}
