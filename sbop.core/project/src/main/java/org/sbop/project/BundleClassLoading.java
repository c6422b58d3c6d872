package org.sbop.project;

import org.jspecify.annotations.Nullable;
import org.mpxj.mspdi.DatatypeConverter;

/** JAXB and Log4j look for their parts through the thread's class loader, which must be this bundle's meanwhile. */
final class BundleClassLoading implements AutoCloseable {
    private final @Nullable ClassLoader before = Thread.currentThread().getContextClassLoader();

    BundleClassLoading() {
        Thread.currentThread().setContextClassLoader(BundleClassLoading.class.getClassLoader());
    }

    @Override
    public void close() {
        Thread.currentThread().setContextClassLoader(before);
        // MPXJ would keep the last file, and so this bundle, for as long as the thread lives.
        DatatypeConverter.setContext(null, false);
    }
}
