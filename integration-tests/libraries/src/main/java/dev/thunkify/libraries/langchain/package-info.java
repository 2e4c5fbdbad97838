/** LangChain4j's streaming chat models. */
@NullMarked
package dev.thunkify.libraries.langchain;

import org.jspecify.annotations.NullMarked;
