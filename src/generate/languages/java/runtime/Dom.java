package runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Questions about DOM nodes, which may have been made without namespaces. */
final class Dom {
    private Dom() {}

    static QName nameOf(Node node) {
        String localName = Objects.toString(node.getLocalName(), node.getNodeName());
        return new QName(node.getNamespaceURI(), localName, Objects.toString(node.getPrefix(), ""));
    }

    static List<Node> attributesOf(Element element) {
        NamedNodeMap attributes = element.getAttributes();
        return IntStream.range(0, attributes.getLength()).mapToObj(attributes::item).toList();
    }

    /** Its elements and texts. */
    static List<Node> childrenOf(Element element) {
        List<Node> children = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element || child instanceof Text) {
                children.add(child);
            }
        }
        return children;
    }
}
