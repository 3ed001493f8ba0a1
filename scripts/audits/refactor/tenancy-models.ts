/** What keeps tenants apart: a database each, a schema each, or a tenant column in shared tables. */
export const TENANCY_MODELS = ['database', 'schema', 'rows'] as const;
export type TenancyModel = (typeof TENANCY_MODELS)[number];
