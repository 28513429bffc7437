package org.heliotilt.registry.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** A copy of an element of a {@code plugin.xml}, since a document cannot be read from several threads. */
record XmlElement(String name, String text, Map<String, String> attributes, List<XmlElement> children) {
    /** Attributes are stripped and unescaped as the framework's registry does it. */
    static XmlElement of(Node node) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < node.getAttributes().getLength(); i++) {
            Node attribute = node.getAttributes().item(i);
            String value = attribute.getNodeValue().strip();
            attributes.put(attribute.getNodeName(), value.startsWith("%%") ? value.substring(1) : value);
        }
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getNodeType() == Node.ELEMENT_NODE) {
                children.add(of(child));
            } else if (child instanceof Text part) {
                text.append(part.getData());
            }
        }
        return new XmlElement(node.getNodeName(), text.toString().strip(), attributes, children);
    }

    /** Empty if it is absent. */
    String attribute(String wanted) {
        return attributes.getOrDefault(wanted, "");
    }
}
