# The number of frames, against everything else that counts or names them.
version: 1
rules:
  - id: frame-count-positive
    summary: Number of Frames is less than 1
    message: NumberOfFrames is {NumberOfFrames}, but must be at least 1
    section: PS3.3 C.7.6.6.1.1
    keyword: NumberOfFrames
    tables: [multi_frame, multi_frame_functional_groups]
    when: has_value(NumberOfFrames)
    require: NumberOfFrames >= 1

  - id: single-frame
    summary: An image of a single-frame IOD has several frames
    message: NumberOfFrames is {top.NumberOfFrames}, but this IOD has no module for several frames
    section: PS3.3 C.7.6.6
    note: An added attribute may extend a SOP Class, but not change what its pixel data means.
    keyword: NumberOfFrames
    tables: image_pixel
    when: top.NumberOfFrames > 1
    require: >-
      module_present(multi_frame) or module_present(multi_frame_functional_groups)
      or module_present(sparse_multi_frame_functional_groups)

  - id: per-frame-item-count
    summary: The Per-Frame Functional Groups Sequence does not have one item for each frame
    message: >-
      PerFrameFunctionalGroupsSequence has {count(PerFrameFunctionalGroupsSequence)} items, but
      NumberOfFrames is {NumberOfFrames}
    section: PS3.3 Table C.7.6.16-1
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    when: has_value(PerFrameFunctionalGroupsSequence) and NumberOfFrames >= 1
    require: count(PerFrameFunctionalGroupsSequence) == NumberOfFrames

  - id: per-frame-groups-missing
    summary: The Per-Frame Functional Groups Sequence is left out, though frames need index values
    message: >-
      PerFrameFunctionalGroupsSequence is missing; it is required, as each frame needs its
      DimensionIndexValues
    section: PS3.3 Table C.7.6.16-1
    note: These IODs require Frame Content, and it cannot be empty where dimensions are explicit.
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    iods:
      - breast_projection_x_ray_image
      - breast_tomosynthesis_image
      - enhanced_ct_image
      - enhanced_mr_color_image
      - enhanced_mr_image
      - enhanced_pet_image
      - enhanced_rt_image
      - enhanced_us_volume
      - enhanced_xa_image
      - enhanced_xrf_image
      - height_map_segmentation
      - intravascular_optical_coherence_tomography_image
      - legacy_converted_enhanced_ct_image
      - legacy_converted_enhanced_mr_image
      - legacy_converted_enhanced_pet_image
      - mr_spectroscopy
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
      - ophthalmic_tomography_image
      - parametric_map
      - photoacoustic_image
      - segmentation
      - x_ray_3d_angiographic_image
      - x_ray_3d_craniofacial_image
    when: >-
      has_value(top.DimensionIndexSequence) and not top.DimensionOrganizationType == "TILED_FULL"
      and absent(shared.FrameContentSequence)
    require: present(PerFrameFunctionalGroupsSequence)

  - id: frame-content-shared
    summary: Frame Content is a shared functional group
    message: FrameContentSequence is shared, but Frame Content may only be per frame
    section: PS3.3 C.7.6.16.2.2
    note: In the other IODs the finding is group-wrong-side, from their tables.
    keyword: FrameContentSequence
    tables: multi_frame_functional_groups
    iods:
      - enhanced_rt_image
      - height_map_segmentation
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
      - ophthalmic_tomography_image
      - parametric_map
    within: SharedFunctionalGroupsSequence
    require: absent(item.FrameContentSequence)

  - id: frame-dimension-term
    summary: Frame Dimension Pointer names an attribute that is not among its Defined Terms
    message: FrameDimensionPointer names an attribute that is not among its Defined Terms
    section: PS3.3 C.8.7.1.1.12
    note: The section spreads the terms over four lists.
    severity: note
    keyword: FrameDimensionPointer
    tables: x_ray_image
    require: >-
      all(t in (tag(FrameTime), tag(FrameTimeVector), tag(FrameLabelVector),
                tag(PositionerPrimaryAngleIncrement), tag(PositionerSecondaryAngleIncrement),
                tag(TableVerticalIncrement), tag(TableLongitudinalIncrement),
                tag(TableLateralIncrement))
          for t in values(FrameDimensionPointer))

  - id: frame-pointer-target
    summary: A frame pointer names an attribute that is absent or empty
    message: FrameIncrementPointer names an attribute that is absent or empty
    section: PS3.3 C.7.6.6.1.2
    note: The attributes left out have rows that require them when they are pointed to.
    keyword: FrameIncrementPointer
    tables: multi_frame
    require: >-
      all(target_has_value(t) for t in values(FrameIncrementPointer)
          if not (module_present(cine) and (present(FrameTime) or present(FrameTimeVector))
                  and t in (tag(FrameTime), tag(FrameTimeVector)))
          and not (module_present(rt_dose) and t == tag(GridFrameOffsetVector))
          and not (module_present(nm_multi_frame) and t in (
            tag(EnergyWindowVector), tag(DetectorVector), tag(PhaseVector), tag(RotationVector),
            tag(RRIntervalVector), tag(TimeSlotVector), tag(SliceVector), tag(AngularViewVector),
            tag(TimeSliceVector)))
          and not (module_present(sc_multi_frame_vector) and t in (
            tag(FrameTimeVector), tag(PageNumberVector), tag(FrameLabelVector),
            tag(FramePrimaryAngleVector), tag(FrameSecondaryAngleVector),
            tag(SliceLocationVector), tag(DisplayWindowLabelVector))))

  - id: frame-pointer-target
    summary: A frame pointer names an attribute that is absent or empty
    message: FrameDimensionPointer names an attribute that is absent or empty
    section: PS3.3 C.8.7.1.1.12
    severity: warning
    keyword: FrameDimensionPointer
    tables: x_ray_image
    require: all(target_has_value(t) for t in values(FrameDimensionPointer))

  - id: frame-vector-count
    summary: A vector does not have one Value for each frame
    message: >-
      FrameLabelVector has {count(FrameLabelVector)} Values, but there are
      {NumberOfFrames if present(NumberOfFrames) else 1} frames
    section: PS3.3 Table C.8-26
    keyword: FrameLabelVector
    tables: x_ray_image
    when: has_value(FrameLabelVector)
    require: count(FrameLabelVector) == (NumberOfFrames if present(NumberOfFrames) else 1)

  - id: frame-vector-count
    summary: A vector does not have one Value for each frame
    message: >-
      FrameIncrementPointer names a vector that does not have one Value for each of the
      {NumberOfFrames} frames
    section: PS3.3 C.7.6.5.1.2, C.8.4.8, C.8.6.4, C.8.8.3
    keyword: FrameIncrementPointer
    tables: multi_frame
    when: NumberOfFrames >= 1 and absent(top.ConcatenationUID)
    require: >-
      all(target_count(t) == NumberOfFrames for t in values(FrameIncrementPointer)
          if target_has_value(t) and t in (
            tag(FrameTimeVector), tag(PageNumberVector), tag(FrameLabelVector),
            tag(FramePrimaryAngleVector), tag(FrameSecondaryAngleVector),
            tag(SliceLocationVector), tag(DisplayWindowLabelVector), tag(GridFrameOffsetVector),
            tag(EnergyWindowVector), tag(DetectorVector), tag(PhaseVector), tag(RotationVector),
            tag(RRIntervalVector), tag(TimeSlotVector), tag(SliceVector), tag(AngularViewVector),
            tag(TimeSliceVector)))

  - id: frame-number-range
    summary: A frame number names a frame that the instance does not have
    message: ReferencedFrameNumber must be from 1 to {top.NumberOfFrames}
    section: PS3.3 Table C.8.17.12-1
    keyword: ReferencedFrameNumber
    tables: wide_field_ophthalmic_photography_3d_coordinates
    within: TwoDimensionalToThreeDimensionalMapSequence
    require: &in_range >-
      all(n >= 1 and n <= (top.NumberOfFrames if present(top.NumberOfFrames) else 1)
          for n in values(item.ReferencedFrameNumber))

  - id: frame-number-range
    summary: A frame number names a frame that the instance does not have
    message: >-
      ReferencedFrameNumber must be from 1 to
      {top.NumberOfFrames if present(top.NumberOfFrames) else 1}
    section: PS3.3 C.7.6.14
    note: >-
      A note there names the attribute, but the table has no row for it. It is judged
      only where nothing in the item refers to another instance.
    keyword: ReferencedFrameNumber
    tables: acquisition_context
    within: AcquisitionContextSequence
    when: >-
      absent(item.ReferencedSOPSequence) and absent(top.ConcatenationUID)
      and not iod(nuclear_medicine_image)
    require: *in_range

  - id: frame-number-range
    summary: A frame number names a frame that the instance does not have
    message: RepresentativeFrameNumber must be from 1 to {NumberOfFrames}
    section: PS3.3 C.7.6.9, C.7.6.16
    note: In a concatenation it may be a logical frame number.
    keyword: RepresentativeFrameNumber
    tables: [frame_pointers, multi_frame_functional_groups]
    when: absent(ConcatenationUID)
    require: all(n >= 1 and n <= NumberOfFrames for n in values(RepresentativeFrameNumber))

  - id: frame-number-range
    summary: A frame number names a frame that the instance does not have
    message: FrameNumbersOfInterest must be from 1 to {NumberOfFrames}
    section: PS3.3 C.7.6.9
    keyword: FrameNumbersOfInterest
    tables: frame_pointers
    require: all(n >= 1 and n <= NumberOfFrames for n in values(FrameNumbersOfInterest))

  - id: frame-map-coverage
    summary: The ophthalmic 3D map does not name each frame exactly once
    message: >-
      the items of TwoDimensionalToThreeDimensionalMapSequence must name each of the
      {NumberOfFrames} frames exactly once
    section: PS3.3 Table C.8.17.12-1
    note: An item without numbers, or with one out of range, is reported by itself.
    keyword: TwoDimensionalToThreeDimensionalMapSequence
    tables: wide_field_ophthalmic_photography_3d_coordinates
    when: >-
      has_value(TwoDimensionalToThreeDimensionalMapSequence)
      and all(has_value(x.ReferencedFrameNumber)
              for x in TwoDimensionalToThreeDimensionalMapSequence)
      and all(n >= 1 and n <= top.NumberOfFrames
              for x in TwoDimensionalToThreeDimensionalMapSequence
              for n in values(x.ReferencedFrameNumber))
    require: >-
      unique(n for x in TwoDimensionalToThreeDimensionalMapSequence
             for n in values(x.ReferencedFrameNumber))
      and sum(count(x.ReferencedFrameNumber) for x in TwoDimensionalToThreeDimensionalMapSequence)
          == top.NumberOfFrames

  - id: map-point-count
    summary: An ophthalmic 3D map has no points, or not as many as it says
    message: >-
      NumberOfMapPoints is {NumberOfMapPoints}, and the data holds
      {length(TwoDimensionalToThreeDimensionalMapData) / 20} points of five floats
    section: PS3.3 C.8.17.12.1.2
    keyword: NumberOfMapPoints
    tables: wide_field_ophthalmic_photography_3d_coordinates
    within: TwoDimensionalToThreeDimensionalMapSequence
    when: has_value(TwoDimensionalToThreeDimensionalMapData)
    require: length(TwoDimensionalToThreeDimensionalMapData) == 20 * NumberOfMapPoints

  - id: nm-context-frames
    summary: The acquisition context of an NM image is limited to some frames
    message: ReferencedFrameNumber is not allowed, as the context of an NM image is for all frames
    section: PS3.3 A.5.4.1
    keyword: ReferencedFrameNumber
    tables: acquisition_context
    iods: nuclear_medicine_image
    within: AcquisitionContextSequence
    require: absent(item.ReferencedFrameNumber)

  - id: nm-context-frames
    summary: The acquisition context of an NM image is limited to some frames
    message: ReferencedFrameNumbers is not allowed, as the context of an NM image is for all frames
    section: PS3.3 A.5.4.1
    keyword: ReferencedFrameNumbers
    tables: acquisition_context
    iods: nuclear_medicine_image
    within: AcquisitionContextSequence
    require: absent(item.ReferencedFrameNumbers)
