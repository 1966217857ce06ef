plugins {
    java
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation(project(":library"))
    annotationProcessor("dev.trueshape:trueshape-processor:0.2.0")
    compileOnly("jakarta.validation:jakarta.validation-api:3.1.1")
    compileOnly("org.jspecify:jspecify:1.0.1")
}
