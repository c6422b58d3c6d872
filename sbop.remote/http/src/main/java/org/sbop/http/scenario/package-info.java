/** Uploaded and stored scenarios, their forms, and the examples. */
package org.sbop.http.scenario;
