package dev.espalier.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists the public Java package as compiled programs see it, so a member may move to a parent. */
final class SignatureList {
  private static final String API = "dev.espalier";

  private SignatureList() {}

  static Set<String> facts() {
    Set<String> facts = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(
                location -> location.matches(Pattern.compile(".*/dev/espalier/[^/]+")))
            .importPackages(API)) {
      if (Modifier.isPublic(type.reflect().getModifiers())) {
        add(type.reflect(), facts);
      }
    }
    return facts;
  }

  private static void add(Class<?> type, Set<String> facts) {
    String name = name(type) + ": ";
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      facts.add(name + "extends " + name(parent));
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add(name + "new(" + names(constructor.getGenericParameterTypes()) + ")");
    }
    for (Field field : type.getFields()) {
      facts.add(name + name(field.getGenericType()) + " " + field.getName());
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getPackageName().equals(API)) {
        facts.add(name + signature(method));
      }
    }
  }

  private static String signature(Method method) {
    Type[] thrown = method.getGenericExceptionTypes();
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + (method.isDefault() ? "default " : "")
        + name(method.getGenericReturnType())
        + " "
        + method.getName()
        + "("
        + names(method.getGenericParameterTypes())
        + (method.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(SignatureList::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replace(API + ".", "").replace("java.lang.", "");
  }
}
