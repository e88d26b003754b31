# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 3660a2f6e374
    note: WindowCenterWidthExplanation in frame_voi_lut.
    when: iod(enhanced_ct_image, legacy_converted_enhanced_ct_image)
  - sentence: 679ac0584186
    note: ImageType in ct_image.
    when: top.MultienergyCTAcquisition == "YES"
  - sentence: 62ad92376c53
    note: FrameDimensionPointer in x_ray_image. Four lists share the attribute's Defined Terms, and none is complete alone.
    when: "False"
  - sentence: 6527a50f4090
    note: FrameDimensionPointer in x_ray_image. Four lists share the attribute's Defined Terms, and none is complete alone.
    when: "False"
  - sentence: e2fd0ac18a57
    note: FrameDimensionPointer in x_ray_image. Four lists share the attribute's Defined Terms, and none is complete alone.
    when: "False"
  - sentence: e2bd28fc911d
    note: FrameDimensionPointer in x_ray_image. Four lists share the attribute's Defined Terms, and none is complete alone.
    when: "False"
  - sentence: 4f4c7fd53ab6
    note: SliceProgressionDirection in mandatory_view_and_slice_progression_direction and elsewhere.
    when: has_code(ViewCodeSequence, "131186000", "SCT")
  - sentence: bca5bc5b0561
    note: SliceProgressionDirection in mandatory_view_and_slice_progression_direction and elsewhere.
    when: has_code(ViewCodeSequence, "103340004", "SCT")
  - sentence: 808050ef82fd
    note: SliceProgressionDirection in nm_reconstruction.
    when: any(has_code(x.ViewCodeSequence, "103340004", "SCT") for x in top.DetectorInformationSequence)
  - sentence: b93e9d892a92
    note: SliceProgressionDirection in mandatory_view_and_slice_progression_direction and elsewhere.
    when: has_code(ViewCodeSequence, "131185001", "SCT")
