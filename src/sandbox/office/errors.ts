/** `OfficeExtension.Error`. */
export class OfficeError extends Error {
  override readonly name = "RichApi.Error";

  constructor(
    readonly code:
      | `${Excel.ErrorCodes}`
      | "PropertyNotLoaded"
      | "InvalidObjectPath"
      | "RequestPayloadSizeLimitExceeded",
    message: string,
  ) {
    super(message);
  }
}

export function invalid(what: string): never {
  throw new OfficeError("InvalidArgument", `The argument is invalid: ${what}.`);
}

export function taken(name: string): never {
  throw new OfficeError("ItemAlreadyExists", `The name ${name} is already in use.`);
}
