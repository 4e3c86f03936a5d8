import https.services_ird_govt_nz.gws.returns.Return;
import https.services_ird_govt_nz.gws.returns.Return_Service;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.ws.BindingProvider;
import javax.xml.ws.handler.MessageContext;
import nz.govt.ird.gws.types.common.IdentifierType;
import nz.govt.ird.gws.types.common.SoftwareInformationType;
import nz.govt.ird.gws.types.returncommon.*;
import nz.govt.ird.gws.types.returnips.FormFieldsType;
import nz.govt.ird.gws.types.returnips.LineItemType;

/** Files one line of interest. run.sh generates the imported classes from the mock's WSDL. */
public class FileInterest {
  static FileHeaderType header() {
    var software = new SoftwareInformationType();
    software.setSoftwareProvider("Example Software");
    software.setSoftwarePlatform("ExampleLedger");
    software.setSoftwareRelease("1.0");
    var payer = new IdentifierType();
    payer.setIdentifierValueType("IRD");
    payer.setValue("123752058");

    var header = new FileHeaderType();
    header.setSoftwareProviderData(software);
    header.setIdentifier(payer);
    header.setAccountType("IPS");
    header.setPeriodEndDate(DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar("2025-03-31"));
    header.setMajorFormType("IPS");
    header.setMinorFormType("IPS");
    return header;
  }

  static FileBodyType body() {
    var income = new Income();
    income.setGrossAmount(new BigDecimal("1070.84"));
    income.setDeductedAmount(new BigDecimal("353.38"));
    income.setRate(new BigDecimal("33"));
    var line = new LineItemType();
    line.setReferenceId("2025-03-0001");
    line.setPrimaryIRD("044102374");
    line.setPrimaryName("Mere Tāne");
    line.setPrimaryEmail("mere.tane@example.com");
    line.getIncomeInformation().add(income);
    var formFields = new FormFieldsType();
    formFields.getLineItems().add(line);

    var standardFields = new StandardFieldsType();
    standardFields.setAmendmentRequest(new AmendmentRequestType());
    var body = new FileBodyType();
    body.setStandardFields(standardFields);
    body.setFormFields(formFields);
    return body;
  }

  public static void main(String[] args) {
    // Otherwise Java sends the POST again when its answer is lost, and the return is filed twice.
    System.setProperty("sun.net.http.retryPost", "false");

    Return port = new Return_Service().getWSHttpBindingReturn();
    var headers = Map.of("Authorization", List.of("Bearer " + System.getenv("ACCESS_TOKEN")));
    ((BindingProvider) port).getRequestContext().put(MessageContext.HTTP_REQUEST_HEADERS, headers);

    var request = new FileRequestType();
    request.setFileHeader(header());
    request.setFileBody(body());
    var wrapper = new https.services_ird_govt_nz.gws.returns.types.filerequest.FileRequestType.FileRequestWrapper();
    wrapper.setFileRequest(request);
    var message = new https.services_ird_govt_nz.gws.returns.types.filerequest.FileRequestType();
    message.setFileRequestWrapper(wrapper);

    // A refused return throws no exception: it comes as HTTP 200 with no responseBody.
    FileResponseType response = port.file(message).getFileResponseWrapper().getFileResponse();
    if (response.getResponseBody() == null) {
      for (var status : response.getStatusMessage()) {
        System.err.println("Code " + status.getStatusCode() + ": " + status.getErrorMessage());
      }
      System.exit(1);
    }
    System.out.println("Filed as submission " + response.getResponseBody().getSubmissionKey());
  }
}
