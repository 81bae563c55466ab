import type { ObjectCannedACL, PutObjectRequest, S3ClientConfig } from "@aws-sdk/client-s3";
import { notImplemented, sparkError } from "../../../errors/conditions.ts";
import { type Patience, patienceOf } from "../retries.ts";
import type { StoreSettings } from "../settings.ts";

/** What Hadoop's `fs.s3a.*` settings mean for one bucket. */
export interface Configuration {
  readonly client: Pick<S3ClientConfig, "forcePathStyle" | "credentials"> & {
    readonly endpoint?: string;
    readonly region?: string;
  };
  readonly isAnonymous: boolean;
  readonly patience: Patience;
  readonly partBytes: number;
  readonly pageSize: number;
  /** What every request for an object says. */
  readonly access: Pick<PutObjectRequest, "RequestPayer">;
  /** What a request that makes an object says. */
  readonly creation: Pick<PutObjectRequest, "ACL" | "ServerSideEncryption" | "SSEKMSKeyId">;
}

/** S3 takes no smaller part, except as the last. */
const LEAST_PART_BYTES = 5 * 2 ** 20;
/** To pass over one of these would use another identity or route than the user chose. */
const REFUSED = [
  "assumed.role.arn",
  "delegation.token.binding",
  "proxy.host",
  "encryption.context",
  "security.credential.provider.path",
];
/** The providers whose work the settings or the SDK's own chain do. */
const USUAL_PROVIDER =
  /\.(?:Anonymous|Simple|Temporary|Default|EnvironmentVariable|Profile|IAMInstance|InstanceProfile|Container|EC2Container|WebIdentityToken(?:File)?)(?:AWS)?CredentialsProvider(?:Chain|Wrapper)?$/;
const ENCRYPTIONS = new Map<string, PutObjectRequest["ServerSideEncryption"]>([
  ["AES256", "AES256"],
  ["SSE-KMS", "aws:kms"],
  ["DSSE-KMS", "aws:kms:dsse"],
]);
const ACLS: readonly ObjectCannedACL[] = [
  "private",
  "public-read",
  "public-read-write",
  "authenticated-read",
  "aws-exec-read",
  "bucket-owner-read",
  "bucket-owner-full-control",
];

export function configurationOf(bucket: string, all: StoreSettings): Configuration {
  const settings = all.overriding("fs.s3a.", `fs.s3a.bucket.${bucket.toLowerCase()}.`);
  const refused = REFUSED.find((key) => settings.text(`fs.s3a.${key}`));
  if (refused) throw notImplemented(`The setting fs.s3a.${refused}`);
  const [endpoint, region] = [endpointOf(settings), settings.text("fs.s3a.endpoint.region")];
  const providers = providersOf(settings);
  const takesKeys =
    providers.length === 0 || providers.some((name) => /Simple|Temporary/.test(name));
  const credentials = takesKeys ? keysOf(settings) : undefined;
  const general = patienceOf(settings);
  return {
    client: {
      ...(endpoint && { endpoint }),
      ...(region && { region }),
      ...(credentials && { credentials }),
      forcePathStyle: settings.flag("fs.s3a.path.style.access") ?? false,
    },
    isAnonymous: !credentials && providers.some((name) => name.includes("Anonymous")),
    patience: {
      retries: settings.count("fs.s3a.retry.limit") ?? general.retries,
      interval: settings.duration("fs.s3a.retry.interval") ?? general.interval,
      timeout: settings.duration("fs.s3a.connection.timeout") ?? general.timeout,
    },
    partBytes: Math.max(settings.size("fs.s3a.multipart.size") ?? 64 * 2 ** 20, LEAST_PART_BYTES),
    pageSize: settings.count("fs.s3a.paging.maximum") || 1000,
    access: settings.flag("fs.s3a.requester.pays.enabled") ? { RequestPayer: "requester" } : {},
    creation: { ...encryptionOf(settings), ACL: aclOf(settings) },
  };
}

function endpointOf(settings: StoreSettings): string | undefined {
  const given = settings.text("fs.s3a.endpoint");
  // The central endpoint stands for whichever region has the bucket.
  if (given === undefined || /^(?:https:\/\/)?s3\.amazonaws\.com\/?$/.test(given)) return undefined;
  const scheme = settings.flag("fs.s3a.connection.ssl.enabled") === false ? "http" : "https";
  const endpoint = given.includes("://") ? given : `${scheme}://${given}`;
  if (URL.canParse(endpoint)) return endpoint;
  throw invalid("The setting fs.s3a.endpoint should be a host or a URL.");
}

function providersOf(settings: StoreSettings): string[] {
  const providers = settings.text("fs.s3a.aws.credentials.provider")?.match(/[^\s,]+/g) ?? [];
  const unknown = providers.find((name) => !USUAL_PROVIDER.test(name));
  if (unknown === undefined) return providers;
  throw notImplemented(
    `The credentials provider ${unknown}`,
    "Leave it out for the usual AWS chain, in which a profile can assume a role or run a program.",
  );
}

function keysOf(settings: StoreSettings): S3ClientConfig["credentials"] {
  const accessKeyId = settings.text("fs.s3a.access.key");
  const secretAccessKey = settings.text("fs.s3a.secret.key");
  const sessionToken = settings.text("fs.s3a.session.token");
  if (accessKeyId && secretAccessKey) {
    return { accessKeyId, secretAccessKey, ...(sessionToken && { sessionToken }) };
  }
  if (!accessKeyId && !secretAccessKey) return undefined;
  throw invalid("Set both fs.s3a.access.key and fs.s3a.secret.key, or neither.");
}

function encryptionOf(settings: StoreSettings): Configuration["creation"] {
  const setting = (name: string, older: string) =>
    settings.text(`fs.s3a.encryption.${name}`) ?? settings.text(`fs.s3a.server-side-${older}`);
  const algorithm = setting("algorithm", "encryption-algorithm");
  if (algorithm === undefined) return {};
  const ServerSideEncryption = ENCRYPTIONS.get(algorithm.toUpperCase());
  if (!ServerSideEncryption) {
    throw notImplemented("This fs.s3a.encryption.algorithm", "Use AES256, SSE-KMS or DSSE-KMS.");
  }
  const isKeyed = ServerSideEncryption !== "AES256";
  return {
    ServerSideEncryption,
    SSEKMSKeyId: isKeyed ? setting("key", "encryption.key") : undefined,
  };
}

function aclOf(settings: StoreSettings): ObjectCannedACL | undefined {
  const given = settings.text("fs.s3a.acl.default");
  const lettersOf = (name: string) => name.replace(/[-_]/g, "").toLowerCase();
  const acl = ACLS.find((name) => lettersOf(name) === lettersOf(given ?? ""));
  if (acl || given === undefined) return acl;
  throw invalid(`The setting fs.s3a.acl.default should be one of ${ACLS.join(", ")}.`);
}

function invalid(message: string): Error {
  return sparkError("INVALID_CONF_VALUE.TYPE_MISMATCH", message);
}
