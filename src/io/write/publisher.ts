/** The way by which the files of one write reach their destination, under its mode. */
export interface Publisher {
  /** Whether anything is at the destination. */
  exists(): Promise<boolean>;
  /** A new, empty folder on this machine, for the files as they are to lie below the destination. */
  stage(): Promise<string>;
  /** Moves the staged files into place. */
  publish(): Promise<void>;
  /** Removes what is left of the staging. It is called last, whatever happened, and never fails. */
  discard(): Promise<void>;
}
