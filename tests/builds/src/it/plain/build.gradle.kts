plugins {
    java
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.trueshape:trueshape-runtime:0.2.0")
    annotationProcessor("dev.trueshape:trueshape-processor:0.2.0")
    compileOnly("jakarta.validation:jakarta.validation-api:3.1.1")
    compileOnly("org.jspecify:jspecify:1.0.1")
}
