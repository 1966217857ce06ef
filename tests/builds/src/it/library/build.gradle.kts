plugins {
    `java-library`
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    val bom = platform("dev.trueshape:trueshape-bom:0.2.0")
    api(bom)
    api("dev.trueshape:trueshape-runtime")
    annotationProcessor(bom)
    annotationProcessor("dev.trueshape:trueshape-processor")
    compileOnly("jakarta.validation:jakarta.validation-api:3.1.1")
    compileOnly("org.jspecify:jspecify:1.0.1")
}
