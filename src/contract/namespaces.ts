export const SOAP_NAMESPACE = 'http://www.w3.org/2003/05/soap-envelope';
export const ADDRESSING_NAMESPACE = 'http://www.w3.org/2005/08/addressing';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
