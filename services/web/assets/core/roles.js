// Who is shown what. The server decides what is allowed; these only keep away what it would refuse.

/** @typedef {(me: Api.Identity) => boolean} Audience */

/** @type {Audience} */
export const anyone = () => true;

/** @type {Audience} */
export const isAdministrator = me => me.roles.includes("administrator") && !me.customer;

/** An operator or an administrator who is not bound to one customer. @type {Audience} */
export const isStaff = me => isAdministrator(me) || (me.roles.includes("operator") && !me.customer);

/** @type {Audience} */
export const isStaffOrErp = me => me.roles.some(role => ["erp", "operator", "administrator"].includes(role));

/** @type {Audience} */
export const keepsCustomers = me => isStaffOrErp(me) && !me.customer;
