import java.io.File;
import java.util.*;
import java.util.stream.Collectors;
import org.evalguard.client.*;
import org.evalguard.client.api.*;
import org.evalguard.client.model.*;

/** Uses the generated client, and prints the responses for generated-client-tour.ts to check. */
class Tour {
  static ApiClient createClient(String url) {
    var client = new ApiClient();
    client.updateBaseUri(url);
    return client;
  }

  public static void main(String[] args) throws Exception {
    var client = createClient(args[0]);
    var json = client.getObjectMapper();
    var seen = new HashMap<String, Object>();
    seen.put("card", new ModelCardsApi(client).getModelCard("openai-community/gpt2", null, null, null));
    seen.put("newer", new ModelCardsApi(createClient(args[1])).getModelCard("gpt2", null, null, null));

    var pages = new ArrayList<List<String>>();
    TaskList page;
    do {
      page = new TasksApi(client).listTasks(2, 2 * pages.size());
      pages.add(page.getTasks().stream().map(Task::getId).collect(Collectors.toList()));
    } while (page.getPagination().getHasMore());
    seen.put("pages", pages);

    var policies = new PoliciesApi(client);
    seen.put("copiedPolicy", policies.putPolicy("copy", policies.getPolicy("strict", null, null).id("copy")));
    var newer = new PoliciesApi(createClient(args[1]));
    seen.put("resentPolicy", newer.putPolicy("strict", newer.getPolicy("strict", null, null)));

    seen.put("report", new ReportsApi(client).uploadReport(new File(args[2]), "acme/tiny", null, null));
    try {
      new ModelCardsApi(client).getModelCard("nobody", null, null, null);
    } catch (ApiException error) {
      var body = json.readValue(error.getResponseBody(), ErrorBody.class);
      seen.put("missing", Map.of("status", error.getCode(), "body", body));
    }
    json.writeValue(System.out, seen);
  }
}
