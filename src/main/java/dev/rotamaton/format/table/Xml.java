package dev.rotamaton.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of a part of a workbook in bounded memory. A DTD, and so every entity, is refused. */
final class Xml {
    private static final int DEEPEST = 64;
    /** The parser keeps every name that it has seen. */
    private static final int MOST_NAMES = 2_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XmlSource source;
    private final XMLStreamReader parser;
    private final Set<String> names = new HashSet<>();
    private int depth;

    private Xml(XmlSource source) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.source = source;
        this.parser = factory.createXMLStreamReader(source);
    }

    static void read(Archive archive, String part, Consumer<Xml> reader) {
        try (InputStream stream = archive.open(part)) {
            reader.accept(new Xml(new XmlSource(stream)));
        } catch (IOException | XMLStreamException e) {
            throw InvalidFileException.damaged();
        }
    }

    /** Calls {@code reader} at the start of each element with that name. */
    static void forEach(Archive archive, String part, String name, Consumer<Xml> reader) {
        read(archive, part, xml -> {
            while (xml.nextWithin(0)) {
                if (xml.name().equals(name)) {
                    reader.accept(xml);
                }
            }
        });
    }

    int depth() {
        return depth;
    }

    String name() {
        return parser.getLocalName();
    }

    /** In any namespace; empty if it is absent. */
    String attribute(String name) {
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            if (parser.getAttributeLocalName(i).equals(name)) {
                return parser.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Moves to the next element within the one at depth {@code outer}, where 0 is the document, if there is one. */
    boolean nextWithin(int outer) {
        while (depth >= outer && parser.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Reads the current element to its end. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
                requireShort(text);
            }
        }
        return text.toString();
    }

    /** Reads a string of Excel's to its end: joins its runs, and leaves out their phonetic guides. */
    String richText() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                requireShort(text.append(text()));
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return unescaped(text.toString());
    }

    /** Excel writes a character that XML cannot hold as {@code _x000D_}. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    private static void requireShort(StringBuilder text) {
        if (text.length() > Allowance.LONGEST_TEXT) {
            throw InvalidFileException.tooLarge("a cell has more than " + Allowance.LONGEST_TEXT + " characters");
        }
    }

    private int next() {
        try {
            int event = parser.next();
            source.tokenEnded();
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> enter();
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(null, parser.getPITarget());
                case XMLStreamConstants.DTD ->
                    throw InvalidFileException.of("This workbook declares a DTD or XML entities, which no spreadsheet"
                            + " writes. Save it again, as .xlsx or CSV.");
                default -> {}
            }
            if (depth > DEEPEST || names.size() > MOST_NAMES) {
                throw InvalidFileException.damaged();
            }
            return event;
        } catch (XMLStreamException e) {
            throw InvalidFileException.damaged();
        }
    }

    private void enter() {
        depth++;
        count(parser.getPrefix(), name());
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            count(parser.getAttributePrefix(i), parser.getAttributeLocalName(i));
        }
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            count(parser.getNamespacePrefix(i), String.valueOf(parser.getNamespaceURI(i)));
        }
    }

    private void count(@Nullable String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }
}
