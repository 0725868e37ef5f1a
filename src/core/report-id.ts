/** Whether a reference is a report id rather than a model name. The pattern is that of `Report.id` in the spec. */
export const isReportId = (reference: string) => /^rp-[0-9a-f]{16}$/.test(reference);
