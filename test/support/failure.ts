/** What `action` throws. The test fails if it returns instead. */
export function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error, but the call returned.");
}

/** The Spark error condition that `action` raises. */
export function conditionOf(action) {
  const error = failureOf(action);
  if (!error.getCondition) throw error;
  return error.getCondition();
}

/** What `promise` is rejected with. The test fails if it is fulfilled instead. */
export function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error("Expected an error, but the call returned.")),
    (error) => error,
  );
}
