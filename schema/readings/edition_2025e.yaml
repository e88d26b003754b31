# Wordings of the assembled 2025e, from which schema/patches/2025e.yaml was drafted. Some are the
# edition's own, and others have lost words.
version: 1
edition: 2025e
readings:
  - {sentence: 11fe2b3ea2a5, same_as: 15773543c84e, note: CodeValue}
  - {sentence: b59cdbf51d81, same_as: 374f82abb1aa, note: AcquisitionDateTime}
  - {sentence: 6ad8726ddfd9, same_as: 3be9a9d126dd, note: AcquisitionDateTime}
  - {sentence: 5dc9bd616bf8, same_as: d031d00ba8ec, note: SimpleFrameList}
  - {sentence: a5cd122e41c1, same_as: 65a282e3c2f2, note: CalculatedFrameList}
  - {sentence: 7bf42a4bca19, same_as: 7ae30866f79f, note: PatientPosition}
  - {sentence: cf37c0423534, same_as: 8e6a99ef3c86, note: ReferencedImageEvidenceSequence}
  - {sentence: c54c237d130d, same_as: faf8e611739a, note: SourceImageEvidenceSequence}
  - {sentence: 4f6303014d57, same_as: 2f3af3c9c31d, note: RemovedFromOperationalUse}
  - {sentence: 83d7b89bb144, same_as: adb0ba6dddd6, note: RemovedFromOperationalUse}
  - {sentence: 32eeb21964ef, same_as: 38411c377126, note: PartialViewDescription}
  - {sentence: 44f43c5b89bd, same_as: d3a7210905a7, note: MultiplexedAudioChannelsDescriptionCodeSequence}
  - {sentence: 79516a0f2840, same_as: 9cfb1c7f1711, note: FrameReferenceDateTime}
  - {sentence: e1efca690f62, same_as: 35e32d212fe6, note: FrameAcquisitionDateTime}
  - {sentence: cc669ea5692f, same_as: 2eb3c9660981, note: PixelComponentRangeStart}
  - {sentence: 995ce02c415d, same_as: a90df1af7f09, note: ReferencedSamplePositions}
  - {sentence: c4cefebfc91c, same_as: 9dada0cc60e2, note: frame_anatomy}
  - {sentence: 503821fe4bdc, same_as: 66cd0c6a3694, note: ReferencedContentItemIdentifier}

  - sentence: 4d680c7fcc37
    note: ICCProfile in image_pixel_description.
    required_if: "False"
    otherwise: allowed
    forbidden_if: present(item.OpticalPathSequence)
  - sentence: 8376e5ebd53a
    note: overlay_plane in grayscale_softcopy_presentation_state and elsewhere. The source has lost the name of a module.
    required_if: fact(overlay_applied) or unknown
  - sentence: c4936a744387
    note: display_shutter, bitmap_display_shutter and others in grayscale_softcopy_presentation_state and elsewhere. The source has lost the name of a module.
    required_if: fact(shutter_applied) and unknown
    otherwise: unknown
  - sentence: ce6ad7549b57
    note: supplemental_palette_color_lookup_table in intravascular_optical_coherence_tomography_image.
    required_if: top.PixelPresentation == "COLOR"
  - sentence: 4c3361b71882
    note: supplemental_palette_color_lookup_table in enhanced_mr_image and elsewhere.
    required_if: top.PixelPresentation in ("COLOR", "MIXED")
  - sentence: 32e03fbdf387
    note: graphic_layer in blending_softcopy_presentation_state. The source has lost the module's name. Only annotations have layers in this IOD.
    required_if: module_present(graphic_annotation)
    otherwise: unknown
  - sentence: 17e048e119e0
    note: contrast_bolus_usage in enhanced_xa_image and elsewhere. The source has lost the module's name. The group refers to that module's agents.
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
  - sentence: 62f4fdb7bcd0
    note: RelativeImagePositionCodeSequence in ocular_region_imaged. The code stands in for a reference point, given in either way.
    required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate) and absent(OphthalmicAnatomicReferencePointSequence)
    otherwise: allowed
  - sentence: 5aca4e249477
    note: OphthalmicAnatomicReferencePointSequence in ocular_region_imaged.
    required_if: (top.OphthalmicVolumetricPropertiesFlag == "YES" and top.NumberOfFrames > 1) or count(PrimaryAnatomicStructureSequence) > 1
    otherwise: allowed
  - sentence: df9c5f0ebfcd
    note: OphthalmicAnatomicReferencePointFrameCoordinate in ocular_region_imaged.
    required_if: present(top.NumberOfFrames) and fact(frames_evenly_stacked)
  - sentence: 3c8cc2c17891
    note: ReferencedDefinedDeviceIndex in parameterized_rt_imaging_geometry.
    required_if: (present(top.AcquisitionDeviceSequence) and top.ImageType[1] == "ORIGINAL") or (present(top.AcquisitionDeviceSequence) and fact(source_named_device))
    otherwise: allowed
  - sentence: e94a376d1f6f
    note: ReferencedDefinedDeviceIndex in parameterized_rt_imaging_geometry.
    required_if: (present(top.AcquisitionDeviceSequence) and top.ImageType[1] == "ORIGINAL") or (present(top.AcquisitionDeviceSequence) and fact(source_named_device))
    otherwise: allowed
  - sentence: a1711f31db4c
    note: RetrieveAETitle in inventory.
    required_if: fact(retrievable_by_dimse)
    otherwise: unknown
  - sentence: e9f54cf67975
    note: RetrieveURL in inventory.
    required_if: fact(retrievable_by_web)
    otherwise: unknown
  - sentence: 45f4d2279292
    note: segmentation in segmentation. The type of dimension organization is optional.
    required_if: (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and SegmentationType != "LABELMAP"
    otherwise: unknown
  - sentence: 87b71b8dd07c
    note: rt_beams in rt_plan. The source has lost the name of a module that excludes this one.
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: allowed
  - sentence: 18466787d30d
    note: rt_brachy_application_setups in rt_plan. The source has lost the name of a module that excludes this one.
    required_if: any(x.NumberOfBrachyApplicationSetups > 0 for x in FractionGroupSequence)
    otherwise: allowed
  - sentence: e007bc49ef6c
    note: rt_ion_beams in rt_ion_plan.
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: unknown
  - sentence: 135d4263c38c
    note: ParallelRTBeamDelimiterPositions in rt_beam_limiting_device_opening_definition.
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence, "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM") or has_code(x.DeviceTypeCodeSequence, "130333", "DCM")) for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
