import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.File;
import java.lang.reflect.Type;
import java.util.*;
import org.evalguard.client.ApiClient;
import org.evalguard.client.model.UnknownFields;

/** Passes values through the generated models, and prints the results for generated-models.ts to check. */
class Models {
  public static void main(String[] args) throws Exception {
    var json = new ApiClient().getObjectMapper();
    var results = new ArrayList<Map<String, Object>>();
    for (var item : json.readTree(new File(args[0]))) {
      var model = Class.forName("org.evalguard.client.model." + item.get("model").asText());
      var type = new TypeReference<Object>() {
        @Override
        public Type getType() {
          return model;
        }
      };
      var text = item.get("value").toString();
      try {
        var value = item.has("fromServer") ? UnknownFields.readResponse(json, text, type) : json.readValue(text, type);
        results.add(Map.of("value", value));
      } catch (JsonProcessingException error) {
        results.add(Map.of("error", error.getOriginalMessage()));
      }
    }
    json.writeValue(System.out, results);
  }
}
