dev.catchment.internal.setup.CatchmentFeature$Automatic
