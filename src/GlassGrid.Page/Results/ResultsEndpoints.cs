using GlassGrid.Page.Hosting;
using GlassGrid.Page.Results.Folders;
using GlassGrid.Page.Results.Tables;
using GlassGrid.Studies.Input;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace GlassGrid.Page.Results;

/// <summary>
/// The folders under <c>--results</c>, their files and their tables. Nothing is kept from one request to the next.
/// </summary>
internal static class ResultsEndpoints
{
    public static void Map(WebApplication app, PageSettings settings)
    {
        MapFiles("", ListAsync);
        MapFiles("/folder", DescribeFolderAsync);
        MapFiles("/files/{**path}", SendFileAsync);
        MapTable("/table", DescribeTableAsync);
        MapTable("/rows", SendRowsAsync);
        MapTable("/plot", SendPlotAsync);
        MapTable("/csv", SendCsvAsync);

        void MapFiles(string path, Func<HttpContext, ResultFiles, Task> answer) =>
            app.MapGet("/api/results" + path, http => AnswerAsync(http, settings.Results, answer));

        void MapTable(string path, Func<HttpContext, TableQuestion, Task> answer) =>
            MapFiles(path, (http, files) => AskTableAsync(http, files, answer));
    }

    private static async Task AnswerAsync(HttpContext http, ResultsRoot? root, Func<HttpContext, ResultFiles, Task> answer)
    {
        if (root is null)
        {
            string advice = "No folder of results was given. Start the server with: glassgrid serve --results DIR";
            await Reply.TextAsync(http, StatusCodes.Status404NotFound, advice);
            return;
        }

        // Once a download has begun, an error breaks the connection, so that half of a table cannot pass for the whole.
        try
        {
            await answer(http, new(root));
        }
        catch (QueryException error) when (!http.Response.HasStarted)
        {
            await RefuseAsync(http, StatusCodes.Status400BadRequest, $"{error.Key}: {error.Message}");
        }
        catch (FolderException error) when (!http.Response.HasStarted)
        {
            int status = error.Fault switch
            {
                FolderFault.NotFound => StatusCodes.Status404NotFound,
                FolderFault.Unfinished => StatusCodes.Status409Conflict,
                _ => StatusCodes.Status422UnprocessableEntity,
            };
            await RefuseAsync(http, status, error.Message);
        }
    }

    private static Task RefuseAsync(HttpContext http, int status, string message)
    {
        http.Response.Headers.ContentDisposition = default;
        return Reply.TextAsync(http, status, message);
    }

    private static PublishedFolder FolderIn(HttpContext http, ResultFiles files) =>
        PublishedFolder.At(files, http.Request.Query["folder"].ToString());

    private static async Task AskTableAsync(HttpContext http, ResultFiles files, Func<HttpContext, TableQuestion, Task> answer)
    {
        string output = PublishedFolder.OutputOf(http.Request.Query["table"].ToString());
        try
        {
            await using TableFile table = await TableFile.OpenAsync(FolderIn(http, files).Open(output), http.RequestAborted);
            await answer(http, new(table, http.Request.Query));
        }
        catch (InvalidDataException error)
        {
            throw new FolderException(
                FolderFault.Damaged, $"{Problem.Quote(output)} is damaged: {error.Message}; run the study again");
        }
    }

    private static Task ListAsync(HttpContext http, ResultFiles files) =>
        Reply.JsonAsync(http, FolderList.Of(files, http.Request.Query["find"].ToString(), http.RequestAborted));

    private static Task DescribeFolderAsync(HttpContext http, ResultFiles files)
    {
        PublishedFolder folder = FolderIn(http, files);
        return Reply.JsonAsync(http, new
        {
            Summary = FolderEntry.Of(folder),
            folder.Tables,
            Files = folder.Manifest.Outputs.Select(file => new { file.Path, file.Bytes }),
        });
    }

    private static async Task SendFileAsync(HttpContext http, ResultFiles files)
    {
        string path = http.Request.RouteValues["path"] as string ?? "";
        await using Stream file = PublishedFolder.OpenOutput(files, path);
        await OutputReply.SendAsync(http, path, file);
    }

    private static Task DescribeTableAsync(HttpContext http, TableQuestion question) => Reply.JsonAsync(http, new
    {
        Rows = question.Table.RowCount,
        Columns = question.Table.Columns.Select(column => new
        {
            column.Name,
            Kind = column.Kind.ToString().ToLowerInvariant(),
            column.Unit,
            Empty = question.Table.IsEmpty(column),
            Varies = question.Table.Varies(column),
        }),
    });

    private static async Task SendRowsAsync(HttpContext http, TableQuestion question)
    {
        IReadOnlyList<TableColumn> columns = question.Columns();
        RowWindow page = await question.PageAsync(http.RequestAborted);
        object?[][] values = await RowFetch.ValuesAsync(question.Table, columns, page.Rows, http.RequestAborted);
        await Reply.JsonAsync(http, new { page.Selected, page.Preceding, page.Rows, Values = values });
    }

    private static async Task SendPlotAsync(HttpContext http, TableQuestion question)
    {
        Scatter scatter =
            await Scatter.OfAsync(question.Selection(), question.Axis("x"), question.Axis("y"), http.RequestAborted);
        await Reply.JsonAsync(http, scatter);
    }

    private static Task SendCsvAsync(HttpContext http, TableQuestion question)
    {
        var download = new CsvDownload(question.Selection(), question.Columns(), question.Order());
        http.Response.ContentType = "text/csv; charset=utf-8";
        OutputReply.OfferToSave(http, $"{http.Request.Query["table"]}.csv");
        return download.WriteAsync(http.Response.Body, http.RequestAborted);
    }
}
