/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


export * from "./api";
export * from "./configuration";
export * from "./models";
