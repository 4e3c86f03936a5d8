"""Files one line of interest with zeep, from a running mock's WSDL and over mutual TLS.

Usage: python3 file_interest.py [connection.json]
"""

import json
import sys
from decimal import Decimal
from pathlib import Path

from requests import Session
from zeep import Client, Transport

connection = json.loads(Path(sys.argv[1] if len(sys.argv) > 1 else ".ir-returns-mock/connection.json").read_text())

session = Session()
# Otherwise REQUESTS_CA_BUNDLE and HTTPS_PROXY win over these settings.
session.trust_env = False
session.verify = connection["ca"]
session.cert = (connection["cert"], connection["key"])
session.headers["Authorization"] = f"Bearer {connection['accessToken']}"

# zeep adds the WS-Addressing headers by itself. Its WsAddressingPlugin would add them twice.
client = Client(f"{connection['cloudUrl']}?wsdl&form=IPS", transport=Transport(session=session))
FormFields = client.get_type("{urn:www.ird.govt.nz/GWS:types/ReturnIPS.v1}FormFieldsType")

line = {
    "referenceId": "2025-03-0001",
    "primaryIRD": "044102374",
    "primaryName": "Mere Tāne",
    "primaryEmail": "mere.tane@example.com",
    "incomeInformation": [{"grossAmount": Decimal("1070.84"), "deductedAmount": Decimal("353.38"), "rate": 33}],
}
request = {
    "fileHeader": {
        "softwareProviderData": {
            "softwareProvider": "Example Software",
            "softwarePlatform": "ExampleLedger",
            "softwareRelease": "1.0",
        },
        "identifier": {"_value_1": "123752058", "IdentifierValueType": "IRD"},
        "accountType": "IPS",
        "periodEndDate": "2025-03-31",
        "majorFormType": "IPS",
        "minorFormType": "IPS",
    },
    "fileBody": {
        "standardFields": {"amendmentRequest": {"isAmended": False, "amendReason": "", "amendDetails": ""}},
        "formFields": FormFields(lineItems=[line]),
    },
}

# A refused return raises no exception: it comes as HTTP 200 with no responseBody.
response = client.service.File({"FileRequestWrapper": {"fileRequest": request}}).fileResponse
if response.responseBody is None:
    sys.exit("\n".join(f"Code {status.statusCode}: {status.errorMessage}" for status in response.statusMessage))
print(f"Filed as submission {response.responseBody.submissionKey}")
