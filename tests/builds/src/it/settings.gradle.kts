rootProject.name = "consumers"

include("plain", "library", "application")
