package org.lmaxsolver.io.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.FileLimits;

/**
 * Walks down the elements of an XML part. Names are matched without their namespace, which is all that differs between
 * Strict and Transitional files.
 */
final class XmlCursor implements Closeable {
    /** One more than fits in a cell, so that a text that was cut is still refused if it is used. */
    private static final int KEPT_CHARS = FileLimits.CELL_CHARS + 1;

    private final Reader text;
    private final XMLStreamReader xml;
    /** How many elements are open, the current one included. */
    private int depth;

    /** Starts inside the root element. */
    XmlCursor(Reader text) throws IOException {
        this.text = text;
        // The JDK's own parser, whichever one the application has chosen for itself.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD these only count the likes of &amp;, of which Java 24 allows 100,000.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw unwrapped(e);
        }
        nextChild(0);
    }

    /** Moves to the next child of the open element at this depth, or else to that element's end. */
    boolean nextChild(int parentDepth) throws IOException {
        while (depth >= parentDepth) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child of this name. */
    boolean nextChild(int parentDepth, String name) throws IOException {
        while (nextChild(parentDepth)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    @Nullable
    String attribute(String name) {
        for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
            if (xml.getAttributeLocalName(i).equals(name) && !"xmlns".equals(xml.getAttributePrefix(i))) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    String attribute(String name, String fallback) {
        String value = attribute(name);
        return value == null ? fallback : value;
    }

    boolean flag(String name, boolean fallback) {
        String value = attribute(name);
        return value == null ? fallback : value.equals("1") || value.equalsIgnoreCase("true");
    }

    int integer(String name, int fallback) throws IOException {
        String value = attribute(name);
        try {
            return value == null || value.isEmpty() ? fallback : Integer.parseInt(value.strip());
        } catch (NumberFormatException e) {
            throw new IOException("the attribute " + name + " is no number", e);
        }
    }

    /** Appends the current element's text, and moves to its end. */
    void appendText(StringBuilder to) throws IOException {
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                int length = Math.min(xml.getTextLength(), KEPT_CHARS - to.length());
                to.append(xml.getTextCharacters(), xml.getTextStart(), length);
            }
        }
    }

    /** Appends a string that may come in runs of different fonts, without its phonetic guide. */
    void appendRichText(StringBuilder to) throws IOException {
        for (int own = depth; nextChild(own); ) {
            if (name().equals("t") || (name().equals("r") && nextChild(own + 1, "t"))) {
                appendText(to);
            }
        }
    }

    /** Moves past the root's end to that of the part, where its checksum is compared. */
    void finish() throws IOException {
        int event;
        do {
            event = advance();
        } while (event != XMLStreamConstants.END_DOCUMENT);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private int advance() throws IOException {
        try {
            int event = nextUnderstood();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.DTD) {
                throw new IOException("a workbook has no DTD");
            }
            return event;
        } catch (XMLStreamException e) {
            throw unwrapped(e);
        } catch (RuntimeException e) {
            // The parser fails in this way on some broken markup.
            throw new IOException(e);
        }
    }

    /**
     * Replaces an {@code mc:AlternateContent} by the content of its {@code mc:Fallback}. ECMA-376 asks that of a reader
     * which knows none of the extensions that an {@code mc:Choice} requires.
     */
    private int nextUnderstood() throws XMLStreamException {
        for (int openInChoice = 0; ; ) {
            int event = xml.next();
            boolean starts = event == XMLStreamConstants.START_ELEMENT;
            boolean isTag = starts || event == XMLStreamConstants.END_ELEMENT;
            String name = isTag ? xml.getLocalName() : "";
            if (openInChoice == 0 && name.length() < "Choice".length()) {
                // The tags of rows and cells, which are nearly all.
                return event;
            }
            if (openInChoice > 0 || name.endsWith("Choice")) {
                openInChoice += starts ? 1 : isTag ? -1 : 0;
            } else if (!name.endsWith("AlternateContent") && !name.endsWith("Fallback")) {
                return event;
            }
        }
    }

    private static IOException unwrapped(XMLStreamException failure) {
        return failure.getNestedException() instanceof IOException cause ? cause : new IOException(failure);
    }
}
