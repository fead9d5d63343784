import type { Signature, Type } from "typescript/sync";

export function signatureOf(type: Type | undefined): Signature | undefined {
  const parts = type?.isUnionType() ? type.getTypes() : type ? [type] : [];
  return parts
    .filter((part) => part.isObjectType() || part.isIntersectionType())
    .flatMap((part) => part.getCallSignatures())[0];
}

export function parameterOf(signature: Signature | undefined, index: number): Type | undefined {
  return signature && (index < signature.parameters.length || signature.hasRestParameter)
    ? signature.getTypeParameterAtPosition(index)
    : undefined;
}
