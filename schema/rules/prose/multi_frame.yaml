# Functional groups, dimensions, specimens and palettes (PS3.3 C.7.6.16 to C.7.9).
version: 1
rules:
  - id: value-range
    message: SpacingBetweenSlices must not be negative
    section: PS3.3 Table C.7.6.16-2
    keyword: SpacingBetweenSlices
    tables: pixel_measures
    within: PixelMeasuresSequence
    when: has_value(this)
    require: this >= 0

  - id: implied-value
    message: SliceThickness is negative
    section: PS3.3 Table C.7.6.16-2
    severity: warning
    keyword: SliceThickness
    tables: pixel_measures
    within: PixelMeasuresSequence
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: TemporalPositionIndex counts from 1
    section: PS3.3 Table C.7.6.16-3
    keyword: TemporalPositionIndex
    tables: frame_content
    within: FrameContentSequence
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: InStackPositionNumber counts from 1
    section: PS3.3 C.7.6.16.2.2.4
    note: Gaps are not reported, as a stack may go on in another instance.
    keyword: InStackPositionNumber
    tables: frame_content
    within: FrameContentSequence
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: a duration must not be negative
    section: PS3.3 Table C.7.6.16-3
    keyword: FrameAcquisitionDuration
    tables: frame_content
    within: FrameContentSequence
    when: has_value(this)
    require: this >= 0

  - id: values-disagree
    message: frames with the same StackID and InStackPositionNumber differ in ImagePositionPatient
    section: PS3.3 C.7.6.16.2.2.4
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    when: >-
      has_value(this[1].PlanePositionSequence) and
      has_value(this[1].FrameContentSequence[1].StackID) and not unique((f.StackID,
      f.InStackPositionNumber) for f in frames)
    require: >-
      all(f.ImagePositionPatient[1] - min(g.ImagePositionPatient[1] for g in frames if g.StackID ==
      f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.1 and
      f.ImagePositionPatient[2] - min(g.ImagePositionPatient[2] for g in frames if g.StackID ==
      f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.1 and
      f.ImagePositionPatient[3] - min(g.ImagePositionPatient[3] for g in frames if g.StackID ==
      f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.1 for f in frames)

  - id: values-disagree
    message: >-
      frames with the same StackID and InStackPositionNumber differ in ImageOrientationPatient
    section: PS3.3 C.7.6.16.2.2.4
    note: Most images have one value for all frames, and one pass shows that.
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    when: >-
      has_value(this[1].PlaneOrientationSequence) and
      has_value(this[1].FrameContentSequence[1].StackID) and
      any(whole(x.PlaneOrientationSequence[1].ImageOrientationPatient) !=
      whole(this[1].PlaneOrientationSequence[1].ImageOrientationPatient) for x in this)
    require: >-
      all(f.ImageOrientationPatient[1] - min(g.ImageOrientationPatient[1] for g in frames if
      g.StackID == f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.02 and
      f.ImageOrientationPatient[2] - min(g.ImageOrientationPatient[2] for g in frames if g.StackID
      == f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.02 and
      f.ImageOrientationPatient[3] - min(g.ImageOrientationPatient[3] for g in frames if g.StackID
      == f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.02 and
      f.ImageOrientationPatient[4] - min(g.ImageOrientationPatient[4] for g in frames if g.StackID
      == f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.02 and
      f.ImageOrientationPatient[5] - min(g.ImageOrientationPatient[5] for g in frames if g.StackID
      == f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.02 and
      f.ImageOrientationPatient[6] - min(g.ImageOrientationPatient[6] for g in frames if g.StackID
      == f.StackID and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.02 for f in frames)

  - id: values-disagree
    message: frames with the same StackID and InStackPositionNumber differ in PixelSpacing
    section: PS3.3 C.7.6.16.2.2.4
    note: Most images have one value for all frames, and one pass shows that.
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    when: >-
      has_value(this[1].PixelMeasuresSequence) and
      has_value(this[1].FrameContentSequence[1].StackID) and
      any(whole(x.PixelMeasuresSequence[1].PixelSpacing) !=
      whole(this[1].PixelMeasuresSequence[1].PixelSpacing) for x in this)
    require: >-
      all(f.PixelSpacing[1] - min(g.PixelSpacing[1] for g in frames if g.StackID == f.StackID and
      g.InStackPositionNumber == f.InStackPositionNumber) <= 0.01 and f.PixelSpacing[2] -
      min(g.PixelSpacing[2] for g in frames if g.StackID == f.StackID and g.InStackPositionNumber ==
      f.InStackPositionNumber) <= 0.01 for f in frames)

  - id: values-disagree
    message: frames with the same StackID and InStackPositionNumber differ in SliceThickness
    section: PS3.3 C.7.6.16.2.2.4
    note: Most images have one value for all frames, and one pass shows that.
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    when: >-
      has_value(this[1].PixelMeasuresSequence) and
      has_value(this[1].FrameContentSequence[1].StackID) and
      any(whole(x.PixelMeasuresSequence[1].SliceThickness) !=
      whole(this[1].PixelMeasuresSequence[1].SliceThickness) for x in this)
    require: >-
      all(f.SliceThickness[1] - min(g.SliceThickness[1] for g in frames if g.StackID == f.StackID
      and g.InStackPositionNumber == f.InStackPositionNumber) <= 0.01 for f in frames)

  - id: values-disagree
    message: >-
      a DYNAMIC image needs the dimensions TemporalPositionIndex, StackID and InStackPositionNumber,
      in this order
    section: PS3.3 C.7.6.16.2.2.6
    keyword: DimensionIndexSequence
    tables: multi_frame_dimension
    iods: enhanced_pet_image
    let:
      time: min(number_of(x) for x in this if x.DimensionIndexPointer == tag(TemporalPositionIndex))
      stack: min(number_of(x) for x in this if x.DimensionIndexPointer == tag(StackID))
      position: >-
        min(number_of(x) for x in this if x.DimensionIndexPointer == tag(InStackPositionNumber))
    when: has_value(this) and top.ImageType[3] == "DYNAMIC"
    require: >-
      any(x.DimensionIndexPointer == tag(TemporalPositionIndex) for x in this) and
      any(x.DimensionIndexPointer == tag(StackID) for x in this) and any(x.DimensionIndexPointer ==
      tag(InStackPositionNumber) for x in this) and time < stack and stack < position

  - id: implied-value
    message: frames of one temporal position are in several stacks
    section: PS3.3 C.7.6.16.2.2.6
    note: A warning, as the file does not say what one acquisition is.
    severity: warning
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    iods: enhanced_pet_image
    when: top.ImageType[3] == "DYNAMIC"
    require: >-
      all(all(g.StackID == f.StackID for g in frames if g.TemporalPositionIndex ==
      f.TemporalPositionIndex) for f in frames)

  - id: implied-value
    message: the frames of a static or whole body image are in several stacks
    section: PS3.3 C.7.6.16.2.2.7
    severity: warning
    keyword: PerFrameFunctionalGroupsSequence
    tables: multi_frame_functional_groups
    iods: enhanced_pet_image
    when: top.ImageType[3] in ("STATIC", "WHOLE_BODY")
    require: all(f.StackID == this[1].FrameContentSequence[1].StackID for f in frames)

  - id: value-range
    message: NominalCardiacTriggerDelayTime must not be negative
    section: PS3.3 Table C.7.6.16-8
    keyword: NominalCardiacTriggerDelayTime
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: NominalCardiacTriggerTimePriorToRPeak must not be positive
    section: PS3.3 Table C.7.6.16-8
    keyword: NominalCardiacTriggerTimePriorToRPeak
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: has_value(this)
    require: this <= 0

  - id: value-range
    message: ActualCardiacTriggerDelayTime must not be negative
    section: PS3.3 Table C.7.6.16-8
    keyword: ActualCardiacTriggerDelayTime
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: ActualCardiacTriggerTimePriorToRPeak must not be positive
    section: PS3.3 Table C.7.6.16-8
    keyword: ActualCardiacTriggerTimePriorToRPeak
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: has_value(this)
    require: this <= 0

  - id: implied-value
    message: the times after one R-peak and before the next do not add up to RRIntervalTimeNominal
    section: PS3.3 C.7.6.16.2.7.1
    note: >-
      The interval that was used may not be the nominal one, hence a warning and a tenth of slack.
    severity: warning
    keyword: NominalCardiacTriggerDelayTime
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: NominalCardiacTriggerTimePriorToRPeak < 0 and RRIntervalTimeNominal > 0 and this >= 0
    require: >-
      abs(this - NominalCardiacTriggerTimePriorToRPeak - RRIntervalTimeNominal) <= 0.1 *
      RRIntervalTimeNominal

  - id: implied-value
    message: the percentage is not the nominal delay as a part of RRIntervalTimeNominal
    section: PS3.3 Table C.7.6.16-8
    severity: warning
    keyword: NominalPercentageOfCardiacPhase
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: RRIntervalTimeNominal > 0 and NominalCardiacTriggerDelayTime >= 0
    require: abs(this - 100 * NominalCardiacTriggerDelayTime / RRIntervalTimeNominal) <= 5

  - id: implied-value
    message: LowRRValue is above HighRRValue
    section: PS3.3 Table C.7.6.16-8
    severity: warning
    keyword: LowRRValue
    tables: cardiac_synchronization_macro
    within: CardiacSynchronizationSequence
    when: item.HighRRValue > 0
    require: this <= item.HighRRValue

  - id: implied-value
    message: LowRRValue is above HighRRValue
    section: PS3.3 Table C.7.6.18-1
    severity: warning
    keyword: LowRRValue
    tables: cardiac_synchronization
    when: item.HighRRValue > 0
    require: this <= item.HighRRValue

  - id: values-disagree
    message: FrameLaterality contradicts the side in PrimaryAnatomicStructureModifierSequence
    section: PS3.3 Table C.7.6.16-9
    keyword: FrameLaterality
    tables: frame_anatomy
    within: FrameAnatomySequence
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
    when: this in ("R", "L") and has_value(item.PrimaryAnatomicStructureSequence)
    require: not (both or (this == "R" and left) or (this == "L" and right))

  - id: implied-value
    message: FrameLaterality is B, but PrimaryAnatomicStructureModifierSequence names one side only
    section: PS3.3 Table C.7.6.16-9
    note: A warning, as the structure of interest may be on one side of the region.
    severity: warning
    keyword: FrameLaterality
    tables: frame_anatomy
    within: FrameAnatomySequence
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
        item.PrimaryAnatomicStructureSequence)
    when: this == "B" and has_value(item.PrimaryAnatomicStructureSequence)
    require: both or (left and right) or not (left or right)

  - id: value-count
    message: >-
      RealWorldValueLUTData has {count(this)} entries, but the range of mapped values needs {needed}
    section: PS3.3 C.7.6.16.2.11.1.2
    keyword: RealWorldValueLUTData
    tables: real_world_value_mapping_item
    let:
      needed: RealWorldValueLastValueMapped - RealWorldValueFirstValueMapped + 1
    when: has_value(this) and needed >= 1
    require: count(this) == needed

  - id: value-order
    message: the first value mapped is above the last
    section: PS3.3 C.7.6.16.2.11.1.2
    note: Without PixelRepresentation, the sign of these values may be unknown.
    keyword: RealWorldValueFirstValueMapped
    tables: real_world_value_mapping_item
    when: has_value(top.PixelRepresentation)
    require: this <= RealWorldValueLastValueMapped

  - id: value-order
    message: the first value mapped is above the last
    section: PS3.3 C.7.6.16.2.11.1.2
    keyword: DoubleFloatRealWorldValueFirstValueMapped
    tables: real_world_value_mapping_item
    require: this <= DoubleFloatRealWorldValueLastValueMapped

  - id: item-reference
    message: no item of ContrastBolusAgentSequence has this ContrastBolusAgentNumber
    section: PS3.3 Table C.7.16-13
    keyword: ContrastBolusAgentNumber
    tables: contrast_bolus_usage
    within: ContrastBolusUsageSequence
    when: has_value(this) and has_value(top.ContrastBolusAgentSequence)
    require: any(x.ContrastBolusAgentNumber == this for x in top.ContrastBolusAgentSequence)

  - id: item-reference
    message: >-
      no item of RadiopharmaceuticalInformationSequence has this RadiopharmaceuticalAgentNumber
    section: PS3.3 Table C.7.6.16.2-20
    keyword: RadiopharmaceuticalAgentNumber
    tables: radiopharmaceutical_usage
    within: RadiopharmaceuticalUsageSequence
    when: has_value(this) and has_value(top.RadiopharmaceuticalInformationSequence)
    require: >-
      any(x.RadiopharmaceuticalAgentNumber == this for x in
      top.RadiopharmaceuticalInformationSequence)

  - id: item-reference
    message: no item of MaskSubtractionSequence has this SubtractionItemID
    section: PS3.3 Table C.7.6.16-15
    keyword: SubtractionItemID
    tables: frame_pixel_shift
    within: FramePixelShiftSequence
    when: has_value(this) and has_value(top.MaskSubtractionSequence)
    require: any(x.SubtractionItemID == this for x in top.MaskSubtractionSequence)

  - id: value-count
    message: logarithmic pixels need exactly one item whose LUTFunction is TO_LINEAR
    section: PS3.3 Table C.7.6.16-14
    keyword: PixelIntensityRelationshipLUTSequence
    tables: pixel_intensity_relationship_lut
    when: >-
      has_value(this) and (frame.PixelIntensityRelationship == "LOG" or
      top.PixelIntensityRelationship == "LOG")
    require: count(x for x in this if x.LUTFunction == "TO_LINEAR") == 1

  - id: lut-data-length
    message: LUTData has {length(this)} bytes, which does not fit {entries} entries
    section: PS3.3 Table C.7.6.16-14
    keyword: LUTData
    tables: pixel_intensity_relationship_lut
    within: PixelIntensityRelationshipLUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
    when: has_value(this) and count(LUTDescriptor) == 3
    require: >-
      length(this) == 2 * entries or (LUTDescriptor[3] <= 8 and length(this) == entries + entries %
      2)

  - id: direction-cosines
    message: the two directions must be unit vectors at a right angle
    section: PS3.3 Table C.7.6.16.2.22-1
    note: An enhanced US volume has one fixed orientation, with a rule of its own.
    keyword: ImageOrientationVolume
    tables: plane_orientation_volume
    within: PlaneOrientationVolumeSequence
    when: count(this) == 6 and not iod(enhanced_us_volume)
    require: >-
      abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <= 0.02 and abs(this[4] *
      this[4] + this[5] * this[5] + this[6] * this[6] - 1) <= 0.02 and abs(this[1] * this[4] +
      this[2] * this[5] + this[3] * this[6]) <= 0.02

  - id: value-range
    message: >-
      ZeroVelocityPixelValue is outside the range that BitsStored and PixelRepresentation allow
    section: PS3.3 C.7.6.16.2.24.3
    keyword: ZeroVelocityPixelValue
    tables: image_data_type
    within: ImageDataTypeSequence
    let:
      half: power(2, top.BitsStored - 1)
      least: 0 - half if top.PixelRepresentation == 1 else 0
    when: >-
      has_value(this) and top.PixelRepresentation in (0, 1) and top.BitsStored >= 1 and
      top.BitsStored <= 64
    require: this >= least and this < least + 2 * half

  - id: value-order
    message: MinimumStoredValueMapped is above MaximumStoredValueMapped
    section: PS3.3 Table C.7.6.16.2.26-1
    keyword: MinimumStoredValueMapped
    tables: stored_value_color_range
    within: StoredValueColorRangeSequence
    require: this <= MaximumStoredValueMapped

  - id: geometry
    message: >-
      the last row of the matrix must be 0, 0, 0, 1, with the translation in Values 4, 8 and 12
    section: PS3.3 Table C.7.6.21-1
    keyword: ImageToEquipmentMappingMatrix
    tables: image_equipment_coordinate_relationship
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix may only rotate and translate, but it scales, shears or mirrors
    section: PS3.3 C.7.6.21.1
    keyword: ImageToEquipmentMappingMatrix
    tables: image_equipment_coordinate_relationship
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: item-key-repeated
    message: two specimens have the same SpecimenIdentifier
    section: PS3.3 C.7.6.22.1.2
    keyword: SpecimenDescriptionSequence
    tables: specimen_macro
    require: unique(x.SpecimenIdentifier for x in this)

  - id: item-key-repeated
    message: two specimens have the same SpecimenUID
    section: PS3.3 C.7.6.22.1.2
    keyword: SpecimenDescriptionSequence
    tables: specimen_macro
    require: unique(x.SpecimenUID for x in this)

  - id: value-order
    message: this step was done before the step in the previous item
    section: PS3.3 C.7.6.22.1.3
    keyword: SpecimenPreparationStepContentItemSequence
    tables: specimen_macro
    within: [SpecimenDescriptionSequence, SpecimenPreparationSequence]
    when: >-
      item_number() > 1 and any(has_code(x.ConceptNameCodeSequence, "111702", "DCM") for x in this)
      and any(has_code(x.ConceptNameCodeSequence, "111702", "DCM") for x in
      previous.SpecimenPreparationStepContentItemSequence)
    require: >-
      max(latest(x.DateTime) for x in this if has_code(x.ConceptNameCodeSequence, "111702", "DCM"))
      >= min(earliest(x.DateTime) for x in previous.SpecimenPreparationStepContentItemSequence if
      has_code(x.ConceptNameCodeSequence, "111702", "DCM"))

  - id: lut-bits
    message: Value 3 of the descriptor must be from 8 to 16
    section: PS3.3 C.7.6.23.5
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT1Sequence
    when: count(this) == 3
    require: this[3] >= 8 and this[3] <= 16

  - id: implied-count
    message: the number of entries is no power of 2, so it cannot match the range of the input
    section: PS3.3 C.7.6.23.5
    note: A warning, as C.7.6.23.4 provides for tables of another size.
    severity: warning
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT1Sequence
    when: count(this) == 3
    require: 65536 % ((this[1] - 1) % 65536 + 1) == 0

  - id: implied-count
    message: two alpha tables give 16 bits of input, which need 65536 entries
    section: PS3.3 C.7.6.23.5
    severity: warning
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT1Sequence
    when: >-
      count(this) == 3 and 65536 % ((this[1] - 1) % 65536 + 1) == 0 and count(x for x in
      parent.EnhancedPaletteColorLookupTableSequence if x.AlphaLUTTransferFunction == "TABLE") == 2
    require: this[1] == 0

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.23.5
    keyword: BlendingLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT1Sequence
    let:
      needed: 2 * ((BlendingLookupTableDescriptor[1] - 1) % 65536 + 1)
    when: has_value(this) and count(BlendingLookupTableDescriptor) == 3
    require: length(this) == needed

  - id: value-range
    message: an entry has more bits than Value 3 of the descriptor allows
    section: PS3.3 C.7.6.23.5
    keyword: BlendingLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT1Sequence
    when: BlendingLookupTableDescriptor[3] >= 8 and BlendingLookupTableDescriptor[3] < 16
    require: highest(this) < power(2, BlendingLookupTableDescriptor[3])

  - id: lut-bits
    message: Value 3 of the descriptor must be from 8 to 16
    section: PS3.3 C.7.6.23.5
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT2Sequence
    when: count(this) == 3
    require: this[3] >= 8 and this[3] <= 16

  - id: implied-count
    message: the number of entries is no power of 2, so it cannot match the range of the input
    section: PS3.3 C.7.6.23.5
    note: A warning, as C.7.6.23.4 provides for tables of another size.
    severity: warning
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT2Sequence
    when: count(this) == 3
    require: 65536 % ((this[1] - 1) % 65536 + 1) == 0

  - id: implied-count
    message: two alpha tables give 16 bits of input, which need 65536 entries
    section: PS3.3 C.7.6.23.5
    severity: warning
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT2Sequence
    when: >-
      count(this) == 3 and 65536 % ((this[1] - 1) % 65536 + 1) == 0 and count(x for x in
      parent.EnhancedPaletteColorLookupTableSequence if x.AlphaLUTTransferFunction == "TABLE") == 2
    require: this[1] == 0

  - id: lut-data-length
    message: the data has {length(this)} bytes, but its descriptor needs {needed}
    section: PS3.3 C.7.6.23.5
    keyword: BlendingLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT2Sequence
    let:
      needed: 2 * ((BlendingLookupTableDescriptor[1] - 1) % 65536 + 1)
    when: has_value(this) and count(BlendingLookupTableDescriptor) == 3
    require: length(this) == needed

  - id: value-range
    message: an entry has more bits than Value 3 of the descriptor allows
    section: PS3.3 C.7.6.23.5
    keyword: BlendingLookupTableData
    tables: enhanced_palette_color_lookup_table
    within: BlendingLUT2Sequence
    when: BlendingLookupTableDescriptor[3] >= 8 and BlendingLookupTableDescriptor[3] < 16
    require: highest(this) < power(2, BlendingLookupTableDescriptor[3])

  - id: values-disagree
    message: >-
      the primary path takes one input, and the secondary path a single one or a high and a low one
    section: PS3.3 C.7.6.23.1
    keyword: DataFrameAssignmentSequence
    tables: enhanced_palette_color_lookup_table
    when: has_value(this) and all(has_value(x.DataPathAssignment) for x in this)
    require: >-
      count(x for x in this if x.DataPathAssignment == "PRIMARY_SINGLE") <= 1 and count(x for x in
      this if x.DataPathAssignment in ("SECONDARY_SINGLE", "SECONDARY_HIGH")) <= 1 and count(x for x
      in this if x.DataPathAssignment == "SECONDARY_HIGH") == count(x for x in this if
      x.DataPathAssignment == "SECONDARY_LOW")

  - id: value-range
    message: BitsMappedToColorLookupTable is more than BitsStored
    section: PS3.3 Table C.7.6.23-1
    keyword: BitsMappedToColorLookupTable
    tables: enhanced_palette_color_lookup_table
    within: DataFrameAssignmentSequence
    require: this <= top.BitsStored

  - id: implied-value
    message: the two alpha values that index the blending table have more than 16 bits together
    section: PS3.3 C.7.6.23.4
    note: A warning, as the width of an identity alpha is inferred from its input.
    severity: warning
    keyword: DataFrameAssignmentSequence
    tables: enhanced_palette_color_lookup_table
    when: >-
      (any(x.BlendingLUT1TransferFunction == "TABLE" for x in BlendingLUT1Sequence) or
      any(x.BlendingLUT2TransferFunction == "TABLE" for x in BlendingLUT2Sequence)) and count(x for
      x in EnhancedPaletteColorLookupTableSequence if x.AlphaLUTTransferFunction == "IDENTITY") == 2
    require: >-
      sum(x.BitsMappedToColorLookupTable if has_value(x.BitsMappedToColorLookupTable) else
      top.BitsStored for x in this if x.DataPathAssignment != "PRIMARY_PVALUES") <= 16

  - id: value-count
    message: a UUID must have 16 bytes
    section: PS3.3 C.7.6.26.1.1
    keyword: SourceIdentifier
    tables: real_time_bulk_data_flow
    within: RealTimeBulkDataFlowSequence
    when: has_value(this)
    require: length(this) == 16

  - id: value-count
    message: a UUID must have 16 bytes
    section: PS3.3 C.7.6.26.1.2
    keyword: FlowIdentifier
    tables: real_time_bulk_data_flow
    within: [RealTimeBulkDataFlowSequence, FlowIdentifierSequence]
    when: has_value(this)
    require: length(this) == 16

  - id: value-count
    message: FrameOriginTimestamp must have 10 bytes
    section: PS3.3 C.7.6.27.1.1
    keyword: FrameOriginTimestamp
    tables: time_of_frame
    within: TimeOfFrameGroupSequence
    when: has_value(this)
    require: length(this) == 10

  - id: values-disagree
    message: no flow has the transfer syntax of the meta information
    section: PS3.3 C.7.6.26.1.3
    keyword: RealTimeBulkDataFlowSequence
    tables: real_time_bulk_data_flow
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.7.1", "1.2.840.10008.1.2.7.2",
      "1.2.840.10008.1.2.7.3") and all(has_value(s.FlowIdentifierSequence) for s in this)
    require: >-
      any(x.FlowTransferSyntaxUID == transfer_syntax() for s in this for x in
      s.FlowIdentifierSequence)

  - id: value-count
    message: more frames are selected than NumberOfFrames gives
    section: PS3.3 Table C.7.6.29-1
    keyword: SelectedFrameFunctionalGroupsSequence
    tables: sparse_multi_frame_functional_groups
    when: NumberOfFrames >= 1
    require: count(this) <= NumberOfFrames

  - id: implied-count
    message: every frame is selected, but a sparse image has fewer items than frames
    section: PS3.3 Table C.7.6.29-1
    note: A warning, as the wording of the limit is garbled.
    severity: warning
    keyword: SelectedFrameFunctionalGroupsSequence
    tables: sparse_multi_frame_functional_groups
    when: NumberOfFrames >= 1
    require: count(this) != NumberOfFrames

  - id: frame-number-range
    message: SelectedFrameNumber must be from 1 to NumberOfFrames
    section: PS3.3 C.7.6.29.1.1
    keyword: SelectedFrameNumber
    tables: sparse_multi_frame_functional_groups
    within: SelectedFrameFunctionalGroupsSequence
    when: has_value(this)
    require: this >= 1 and (present(top.ConcatenationUID) or this <= top.NumberOfFrames)

  - id: item-key-repeated
    message: two items have the same SelectedFrameNumber
    section: PS3.3 C.7.6.29.1.1
    keyword: SelectedFrameFunctionalGroupsSequence
    tables: sparse_multi_frame_functional_groups
    require: unique(x.SelectedFrameNumber for x in this)

  - id: frame-count-positive
    message: NumberOfFrames must be at least 1
    section: PS3.3 Table C.7.6.29-1
    keyword: NumberOfFrames
    tables: sparse_multi_frame_functional_groups
    when: has_value(this)
    require: this >= 1

  - id: frame-number-range
    message: RepresentativeFrameNumber must be from 1 to NumberOfFrames
    section: PS3.3 Table C.7.6.29-1
    keyword: RepresentativeFrameNumber
    tables: sparse_multi_frame_functional_groups
    when: has_value(this) and absent(ConcatenationUID)
    require: this >= 1 and this <= NumberOfFrames

  - id: concatenation-number-range
    message: InConcatenationNumber must be from 1 to InConcatenationTotalNumber
    section: PS3.3 Table C.7.6.29-1
    keyword: InConcatenationNumber
    tables: sparse_multi_frame_functional_groups
    when: has_value(this)
    require: this >= 1 and this <= InConcatenationTotalNumber

  - id: concatenation-start
    message: the offset must be 0 in part 1, and leave a frame for each earlier part in the others
    section: PS3.3 Table C.7.6.29-1
    keyword: ConcatenationFrameOffsetNumber
    tables: sparse_multi_frame_functional_groups
    when: has_value(this) and InConcatenationNumber >= 1
    require: this >= InConcatenationNumber - 1 and (InConcatenationNumber > 1 or this == 0)

  - id: concatenation-total
    message: a concatenation has at least 2 parts
    section: PS3.3 Table C.7.6.29-1
    keyword: InConcatenationTotalNumber
    tables: sparse_multi_frame_functional_groups
    when: has_value(this)
    require: this >= 2

  - id: values-disagree
    message: PaletteColorLookupTableUID must equal SOPInstanceUID
    section: PS3.3 C.7.9.1
    keyword: PaletteColorLookupTableUID
    tables: palette_color_lookup_table
    iods: color_palette
    require: this == top.SOPInstanceUID

  - id: value-form
    message: >-
      the data must not begin with a linear segment, and each segment needs opcode 0, 1 or 2 and all
      its words
    section: PS3.3 C.7.9.2.1
    note: A formula cannot walk the segments, so the first two are read.
    keyword: SegmentedRedPaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      words: length(this) // 2
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
    when: has_value(this) and item.RedPaletteColorLookupTableDescriptor[3] == 16
    require: >-
      value_at(this, 1) != 1 and value_at(this, 1) <= 2 and (value_at(this, 1) == 2 or words == one
      or (words > one + 1 and opcode <= 2 and words >= two and (words == two or value_at(this, two +
      1) <= 2)))

  - id: lut-data-length
    message: the segments do not expand to the {entries} entries of the descriptor
    section: PS3.3 C.7.9.2
    keyword: SegmentedRedPaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      words: length(this) // 2
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
      entries: (item.RedPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1
      sum_of_two: value_at(this, 2) + value_at(this, one + 2)
    when: >-
      has_value(this) and item.RedPaletteColorLookupTableDescriptor[3] == 16 and value_at(this, 1)
      == 0 and (words == one or (opcode <= 1 and words >= two))
    require: >-
      (words == one and value_at(this, 2) == entries) or (words > one and words == two and
      sum_of_two == entries) or (words > one and words > two and sum_of_two <= entries)

  - id: value-form
    message: an indirect segment points to an indirect segment
    section: PS3.3 C.7.9.2.3
    note: A formula cannot walk the segments, so the second and third are read.
    keyword: SegmentedRedPaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
    when: >-
      has_value(this) and item.RedPaletteColorLookupTableDescriptor[3] == 16 and value_at(this, 1)
      == 0 and opcode <= 2
    require: >-
      not (opcode == 2 and value_at(this, one + 4) == 0 and value_at(this, value_at(this, one + 3) /
      2 + 1) == 2) and not (value_at(this, two + 1) == 2 and value_at(this, two + 4) == 0 and
      value_at(this, value_at(this, two + 3) / 2 + 1) == 2)

  - id: value-form
    message: >-
      the data must not begin with a linear segment, and each segment needs opcode 0, 1 or 2 and all
      its words
    section: PS3.3 C.7.9.2.1
    note: A formula cannot walk the segments, so the first two are read.
    keyword: SegmentedGreenPaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      words: length(this) // 2
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
    when: has_value(this) and item.GreenPaletteColorLookupTableDescriptor[3] == 16
    require: >-
      value_at(this, 1) != 1 and value_at(this, 1) <= 2 and (value_at(this, 1) == 2 or words == one
      or (words > one + 1 and opcode <= 2 and words >= two and (words == two or value_at(this, two +
      1) <= 2)))

  - id: lut-data-length
    message: the segments do not expand to the {entries} entries of the descriptor
    section: PS3.3 C.7.9.2
    keyword: SegmentedGreenPaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      words: length(this) // 2
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
      entries: (item.GreenPaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1
      sum_of_two: value_at(this, 2) + value_at(this, one + 2)
    when: >-
      has_value(this) and item.GreenPaletteColorLookupTableDescriptor[3] == 16 and value_at(this, 1)
      == 0 and (words == one or (opcode <= 1 and words >= two))
    require: >-
      (words == one and value_at(this, 2) == entries) or (words > one and words == two and
      sum_of_two == entries) or (words > one and words > two and sum_of_two <= entries)

  - id: value-form
    message: an indirect segment points to an indirect segment
    section: PS3.3 C.7.9.2.3
    note: A formula cannot walk the segments, so the second and third are read.
    keyword: SegmentedGreenPaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
    when: >-
      has_value(this) and item.GreenPaletteColorLookupTableDescriptor[3] == 16 and value_at(this, 1)
      == 0 and opcode <= 2
    require: >-
      not (opcode == 2 and value_at(this, one + 4) == 0 and value_at(this, value_at(this, one + 3) /
      2 + 1) == 2) and not (value_at(this, two + 1) == 2 and value_at(this, two + 4) == 0 and
      value_at(this, value_at(this, two + 3) / 2 + 1) == 2)

  - id: value-form
    message: >-
      the data must not begin with a linear segment, and each segment needs opcode 0, 1 or 2 and all
      its words
    section: PS3.3 C.7.9.2.1
    note: A formula cannot walk the segments, so the first two are read.
    keyword: SegmentedBluePaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      words: length(this) // 2
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
    when: has_value(this) and item.BluePaletteColorLookupTableDescriptor[3] == 16
    require: >-
      value_at(this, 1) != 1 and value_at(this, 1) <= 2 and (value_at(this, 1) == 2 or words == one
      or (words > one + 1 and opcode <= 2 and words >= two and (words == two or value_at(this, two +
      1) <= 2)))

  - id: lut-data-length
    message: the segments do not expand to the {entries} entries of the descriptor
    section: PS3.3 C.7.9.2
    keyword: SegmentedBluePaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      words: length(this) // 2
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
      entries: (item.BluePaletteColorLookupTableDescriptor[1] - 1) % 65536 + 1
      sum_of_two: value_at(this, 2) + value_at(this, one + 2)
    when: >-
      has_value(this) and item.BluePaletteColorLookupTableDescriptor[3] == 16 and value_at(this, 1)
      == 0 and (words == one or (opcode <= 1 and words >= two))
    require: >-
      (words == one and value_at(this, 2) == entries) or (words > one and words == two and
      sum_of_two == entries) or (words > one and words > two and sum_of_two <= entries)

  - id: value-form
    message: an indirect segment points to an indirect segment
    section: PS3.3 C.7.9.2.3
    note: A formula cannot walk the segments, so the second and third are read.
    keyword: SegmentedBluePaletteColorLookupTableData
    tables: palette_color_lookup_table_macro
    let:
      one: 2 + value_at(this, 2)
      opcode: value_at(this, one + 1)
      two: one + (2 + value_at(this, one + 2) if opcode == 0 else 2 + opcode)
    when: >-
      has_value(this) and item.BluePaletteColorLookupTableDescriptor[3] == 16 and value_at(this, 1)
      == 0 and opcode <= 2
    require: >-
      not (opcode == 2 and value_at(this, one + 4) == 0 and value_at(this, value_at(this, one + 3) /
      2 + 1) == 2) and not (value_at(this, two + 1) == 2 and value_at(this, two + 4) == 0 and
      value_at(this, value_at(this, two + 3) / 2 + 1) == 2)

  - id: implied-reference
    message: there is no MaskSubtractionSequence for this to refer to
    section: PS3.3 Table C.7.6.16-15
    note: A warning, as the sequence may be left out.
    severity: warning
    keyword: SubtractionItemID
    tables: frame_pixel_shift
    within: FramePixelShiftSequence
    when: has_value(this)
    require: present(top.MaskSubtractionSequence)

  - id: implied-reference
    message: there is no ContrastBolusAgentSequence for this to refer to
    section: PS3.3 Table C.7.16-13
    note: Where a frame says that the agent was given, the missing module is an error instead.
    severity: warning
    keyword: ContrastBolusAgentNumber
    tables: contrast_bolus_usage
    within: ContrastBolusUsageSequence
    when: >-
      has_value(this) and not any(x.ContrastBolusAgentAdministered == "YES" for f in frames for x in
      f.ContrastBolusUsageSequence)
    require: present(top.ContrastBolusAgentSequence)
