dev.catchment.internal.rest.CatchmentFeature$Automatic
