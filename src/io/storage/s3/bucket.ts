import type { S3, S3ServiceException } from "@aws-sdk/client-s3";
import { sparkError } from "../../../errors/conditions.ts";
import { IllegalArgumentException, PySparkException } from "../../../errors/exceptions.ts";
import { loadPeer } from "../../../errors/optional-peer.ts";
import { Fault } from "../faults.ts";
import { retrying } from "../retries.ts";
import type { StoreSettings } from "../settings.ts";
import type { Signal } from "../store.ts";
import { type Configuration, configurationOf } from "./configuration.ts";

type Call<T> = (s3: S3, options: { abortSignal?: AbortSignal }) => Promise<T>;

/** Errors that pass, although their status does not say so. A completion can fail with 200. */
const PASSING = ["BadDigest", "IncompleteBody", "InternalError", "RequestTimeout", "SlowDown"];

/** A client keeps its connections, its credentials and the region that it has found. */
const clients = new Map<string, Promise<S3>>();

/** Makes requests to one bucket through the AWS SDK. */
export class Bucket {
  readonly configuration: Configuration;
  /** What every request for an object says. */
  readonly fields: Configuration["access"] & { readonly Bucket: string };
  readonly #clientKey: string;

  constructor(name: string, settings: StoreSettings) {
    if (!/^[\w.-]+$/.test(name)) {
      throw new IllegalArgumentException("An S3 address starts with a bucket: s3a://bucket/path.");
    }
    this.configuration = configurationOf(name, settings);
    this.fields = { Bucket: name, ...this.configuration.access };
    this.#clientKey = JSON.stringify([name, this.configuration]);
  }

  /** Makes a request, and again after a passing fault. */
  ask<T>(signal: Signal, call: Call<T>): Promise<T> {
    return retrying(this.configuration.patience, signal, () => this.askOnce(signal, call));
  }

  async askOnce<T>(signal: Signal, call: Call<T>, mayMove = true): Promise<T> {
    const s3 = await (clients.get(this.#clientKey) ??
      this.#connect(this.configuration.client.region));
    try {
      return await call(s3, signal ? { abortSignal: signal } : {});
    } catch (error) {
      // The SDK can follow a bucket to its region, but does so anew for every request.
      const region = answerIn(error)?.$response?.headers["x-amz-bucket-region"];
      if (!mayMove || !region || region === (await s3.config.region())) throw this.#faultOf(error);
      await this.#connect(region);
      return this.askOnce(signal, call, false);
    }
  }

  #connect(region: string | undefined): Promise<S3> {
    const client = newClient(this.configuration, region);
    clients.set(this.#clientKey, client);
    client.catch(() => clients.delete(this.#clientKey));
    return client;
  }

  /** Only the code of an answer is shown, since its text may quote a key or a token. */
  #faultOf(error: unknown): Error {
    if (error instanceof PySparkException) return error;
    if (error instanceof Error && error.name === "CredentialsProviderError") {
      return new Fault(
        "other",
        "no AWS credentials were found in the fs.s3a settings, the environment, a profile or a role",
      );
    }
    const answer = answerIn(error);
    const status = answer?.$metadata.httpStatusCode;
    if (!answer || status === undefined) return Fault.of(error);
    if (answer.name === "NoSuchBucket") {
      return sparkError("PATH_NOT_FOUND", `There is no bucket ${this.fields.Bucket}.`);
    }
    const code = /^(?:Unknown|Error|\d+$)/.test(answer.name) ? "" : answer.name;
    if (status < 300 && !PASSING.includes(code)) return new Fault("passing", "a broken answer");
    const fault = Fault.ofStatus(status, code);
    const isPassing = PASSING.includes(code) || "clockSkewCorrected" in answer.$metadata;
    return isPassing ? new Fault("passing", fault.message) : fault;
  }
}

function answerIn(error: unknown): S3ServiceException | undefined {
  return error instanceof Error && "$metadata" in error ? (error as S3ServiceException) : undefined;
}

async function newClient({ client, isAnonymous, patience }: Configuration, region?: string) {
  const { S3 } = loadPeer<typeof import("@aws-sdk/client-s3")>("S3", "@aws-sdk/client-s3");
  return new S3({
    ...client,
    ...(isAnonymous && {
      credentials: { accessKeyId: "", secretAccessKey: "" },
      signer: { sign: async (request) => request },
    }),
    region: region ?? (await new S3({}).config.region().catch(() => "us-east-1")),
    // The SDK cannot send a stream twice, nor take up a download, so the retries are ours.
    maxAttempts: 1,
    requestHandler: { connectionTimeout: patience.timeout, socketTimeout: patience.timeout },
    // Many other stores refuse the SDK's trailing checksums. Each upload has its Content-MD5.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
  });
}
