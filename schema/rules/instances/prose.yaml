# What the prose of PS3.3 demands of several files. schema/ledger/ names the sentences.
version: 1
rules:
  - id: pet-series-mismatch
    summary: The images of one PET series differ in their size, spacing or kind of pixels
    section: PS3.3 C.8.9.1.1.1
    demand: same
    group: series
    group_by: SeriesInstanceUID
    when: iod(positron_emission_tomography_image)
    attributes:
      - PhotometricInterpretation
      - Rows
      - Columns
      - BitsAllocated
      - BitsStored
      - PixelRepresentation
      - PixelSpacing

  - id: pet-orientation-mismatch
    summary: The slices of one PET series differ in their orientation
    section: PS3.3 C.8.9.1.1.1
    note: A warning, as the cosines are compared without a tolerance.
    severity: warning
    demand: same
    group: series
    group_by: SeriesInstanceUID
    when: iod(positron_emission_tomography_image) and SeriesType[2] == "IMAGE"
    attributes: ImageOrientationPatient

  - id: pet-gated-time-mismatch
    summary: The images of one gated PET series differ in their Acquisition Time
    section: PS3.3 C.8.9.4.1.4
    demand: same
    group: series
    group_by: SeriesInstanceUID
    when: iod(positron_emission_tomography_image) and SeriesType[1] == "GATED"
    attributes: AcquisitionTime

  - id: synchronization-mismatch
    summary: Instances of one series are in different synchronization frames of reference
    section: PS3.3 C.7.4.2.1.1
    demand: same
    group: series
    group_by: SeriesInstanceUID
    when: present(SynchronizationFrameOfReferenceUID)
    attributes: SynchronizationFrameOfReferenceUID

  - id: pyramid-mismatch
    summary: The layers of one pyramid are in different series
    section: PS3.3 A.1.2.30
    note: Within one series, two frames of reference are a series-mismatch.
    demand: same
    group: pyramid
    group_by: PyramidUID
    attributes: SeriesInstanceUID

  - id: several-pyramids
    summary: One series holds several pyramids
    section: PS3.3 A.1.2.30
    demand: same
    group: series
    group_by: SeriesInstanceUID
    when: present(PyramidUID)
    attributes: PyramidUID

  - id: presentation-sequence-mismatch
    summary: The presentation states of one sequence are in different frames of reference
    section: PS3.3 C.11.22.2
    demand: same
    group: presentation sequence
    group_by: PresentationSequenceCollectionUID
    attributes: FrameOfReferenceUID

  - id: document-number-repeated
    summary: Two encapsulated documents or raw data instances of a series have the same number
    section: PS3.3 Table C.24-2, Table C.19-1
    demand: distinct
    group: series
    group_by: SeriesInstanceUID
    keyword: InstanceNumber
    when: iod(raw_data) or present(EncapsulatedDocument)
    collect:
      number: InstanceNumber

joins:
  # First-generation radiotherapy.
  - id: reference-number
    summary: &reference-number >-
      A reference names an item, by its number or UID, that its target lacks
    section: PS3.3 Table C.8-55
    keyword: ReferencedDoseReferenceNumber
    message: &no-dose-reference is no dose reference of the plan referred to
    tables: measured_dose_reference_record
    within: MeasuredDoseReferenceSequence
    when: &one-rt-plan count(top.ReferencedRTPlanSequence) == 1
    target: &the-rt-plan top.ReferencedRTPlanSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-dose-reference d.DoseReferenceNumber for d in DoseReferenceSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-56
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: calculated_dose_reference_record
    within: CalculatedDoseReferenceSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-57
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedMeasuredDoseReferenceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-57
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedCalculatedDoseReferenceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, ReferencedMeasuredDoseReferenceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, ReferencedCalculatedDoseReferenceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedMeasuredDoseReferenceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedCalculatedDoseReferenceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - ReferencedMeasuredDoseReferenceSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - ReferencedCalculatedDoseReferenceSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-59
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_treatment_summary_record
    within: TreatmentSummaryMeasuredDoseReferenceSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-59
    keyword: ReferencedDoseReferenceNumber
    message: *no-dose-reference
    tables: rt_treatment_summary_record
    within: TreatmentSummaryCalculatedDoseReferenceSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-dose-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-57
    keyword: ReferencedCompensatorNumber
    message: is no compensator of that beam in the plan referred to
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, RecordedCompensatorSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-compensator
      - (b.BeamNumber, x.CompensatorNumber) for b in BeamSequence for x in b.CompensatorSequence
      - >-
        (b.BeamNumber, x.CompensatorNumber) for b in IonBeamSequence for x in
        b.IonRangeCompensatorSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-57
    keyword: ReferencedBlockNumber
    message: is no block of that beam in the plan referred to
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, RecordedBlockSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-block
      - (b.BeamNumber, x.BlockNumber) for b in BeamSequence for x in b.BlockSequence
      - (b.BeamNumber, x.BlockNumber) for b in IonBeamSequence for x in b.IonBlockSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-57
    keyword: ReferencedControlPointIndex
    message: &no-control-point-index is no control point of that beam in the plan referred to
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-control-point
      - (b.BeamNumber, x.ControlPointIndex) for b in BeamSequence for x in b.ControlPointSequence
      - >-
        (b.BeamNumber, x.ControlPointIndex) for b in IonBeamSequence for x in
        b.IonControlPointSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedCompensatorNumber
    message: is no compensator of that beam in the plan referred to
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, RecordedCompensatorSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-compensator
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedBlockNumber
    message: is no block of that beam in the plan referred to
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, RecordedBlockSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-block
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedControlPointIndex
    message: *no-control-point-index
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-control-point
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedRangeShifterNumber
    message: is no range shifter of that beam in the plan referred to
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, RecordedRangeShifterSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: >-
      (b.BeamNumber, x.RangeShifterNumber) for b in IonBeamSequence for x in b.RangeShifterSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedLateralSpreadingDeviceNumber
    message: is no lateral spreading device of that beam in the plan referred to
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, RecordedLateralSpreadingDeviceSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: >-
      (b.BeamNumber, x.LateralSpreadingDeviceNumber) for b in IonBeamSequence for x in
      b.LateralSpreadingDeviceSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedRangeModulatorNumber
    message: is no range modulator of that beam in the plan referred to
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, RecordedRangeModulatorSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: >-
      (b.BeamNumber, x.RangeModulatorNumber) for b in IonBeamSequence for x in
      b.RangeModulatorSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedToleranceTableNumber
    message: is no tolerance table of the plan referred to
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_ion_plan)
    has: t.ToleranceTableNumber for t in IonToleranceTableSequence
    unless: reference-class

  - id: reference-demands
    summary: &reference-demands >-
      An attribute is absent, though the instance referred to makes it required
    section: PS3.3 Table C.8.8.26-1
    keyword: RecordedSnoutSequence
    message: is absent, but the beam has a snout in the plan referred to
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: absent(this) and count(top.ReferencedRTPlanSequence) == 1
    target: *the-rt-plan
    demand: among
    says: ReferencedBeamNumber
    target_when: iod(rt_ion_plan)
    has: b.BeamNumber for b in IonBeamSequence if absent(b.SnoutSequence)
    unless: [reference-class, reference-beam]

  - id: reference-demands
    summary: *reference-demands
    section: PS3.3 Table C.8.8.26-1
    keyword: ApplicatorSequence
    message: is absent, but the beam has an applicator in the plan referred to
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: absent(this) and count(top.ReferencedRTPlanSequence) == 1
    target: *the-rt-plan
    demand: among
    says: ReferencedBeamNumber
    target_when: iod(rt_ion_plan)
    has: b.BeamNumber for b in IonBeamSequence if absent(b.ApplicatorSequence)
    unless: [reference-class, reference-beam]

  - id: implied-reference-value
    summary: &implied-reference-value >-
      A value differs from that of the instance referred to, where the standard is not strict
    section: PS3.3 C.8.8.21.2.1
    note: >-
      Machines round, and the text gives no tolerance, so the whole numbers may differ by one. The
      number -1 stands for a beam whose meterset the plan leaves out.
    severity: warning
    keyword: SpecifiedPrimaryMeterset
    message: is not the BeamMeterset of that beam in the plan referred to
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: TreatmentDeliveryType == "TREATMENT" and count(top.ReferencedRTPlanSequence) == 1
    target: *the-rt-plan
    demand: overlaps
    says:
      - (top.ReferencedFractionGroupNumber, ReferencedBeamNumber, this // 1 - 1)
      - (top.ReferencedFractionGroupNumber, ReferencedBeamNumber, this // 1)
      - (top.ReferencedFractionGroupNumber, ReferencedBeamNumber, this // 1 + 1)
      - (top.ReferencedFractionGroupNumber, ReferencedBeamNumber, -1)
    target_when: iod(rt_plan)
    has: >-
      (g.FractionGroupNumber, b.ReferencedBeamNumber, b.BeamMeterset // 1 if
      has_value(b.BeamMeterset) else -1) for g in FractionGroupSequence for b in
      g.ReferencedBeamSequence
    unless: [reference-class, reference-beam, reference-fraction-group]

  - id: reference-value
    summary: &reference-value A value is not the one that the instance referred to has
    section: PS3.3 Table C.8.8.29-1
    keyword: PrimaryDosimeterUnit
    message: is not that of the beam in the plan referred to
    tables: rt_beams_delivery_instruction
    within: BeamTaskSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has:
      - (b.BeamNumber, b.PrimaryDosimeterUnit) for b in BeamSequence
      - (b.BeamNumber, b.PrimaryDosimeterUnit) for b in IonBeamSequence
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-39
    keyword: ReferencedStartControlPointIndex
    message: *no-control-point-index
    tables: rt_dose
    within:
      - ReferencedRTPlanSequence
      - ReferencedFractionGroupSequence
      - ReferencedBeamSequence
      - ReferencedControlPointSequence
    target: parent.parent.parent.ReferencedSOPInstanceUID
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-control-point
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-39
    keyword: ReferencedStopControlPointIndex
    message: *no-control-point-index
    tables: rt_dose
    within:
      - ReferencedRTPlanSequence
      - ReferencedFractionGroupSequence
      - ReferencedBeamSequence
      - ReferencedControlPointSequence
    target: parent.parent.parent.ReferencedSOPInstanceUID
    demand: among
    says: (parent.ReferencedBeamNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-control-point
    unless: [reference-class, reference-beam]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-39
    keyword: ReferencedBrachyApplicationSetupNumber
    message: &no-brachy-application-setup is no application setup of the plan referred to
    tables: rt_dose
    within:
      - ReferencedRTPlanSequence
      - ReferencedFractionGroupSequence
      - ReferencedBrachyApplicationSetupSequence
    target: parent.parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-application-setup s.ApplicationSetupNumber for s in ApplicationSetupSequence
    unless: reference-class

  - id: reference-value
    summary: *reference-value
    section: PS3.3 Table C.8-39
    keyword: ReferencedPlanOverviewIndex
    message: >-
      leads to a NumberOfFractionsIncluded that is not the NumberOfFractionsPlanned of the plan
    tables: rt_dose
    within: ReferencedRTPlanSequence
    when: top.DoseSummationType in ("PLAN", "MULTI_PLAN")
    target: ReferencedSOPInstanceUID
    demand: among
    says: >-
      o.NumberOfFractionsIncluded for o in top.PlanOverviewSequence if o.PlanOverviewIndex == this
    target_when: iod(rt_plan, rt_ion_plan) and count(FractionGroupSequence) == 1
    has: g.NumberOfFractionsPlanned for g in FractionGroupSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedBrachyApplicationSetupNumber
    message: *no-brachy-application-setup
    tables: rt_brachy_session_record
    within: TreatmentSessionApplicationSetupSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-application-setup
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedChannelNumber
    message: &no-channel is no channel of that application setup in the plan referred to
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.ReferencedBrachyApplicationSetupNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-channel >-
      (s.ApplicationSetupNumber, c.ChannelNumber) for s in ApplicationSetupSequence for c in
      s.ChannelSequence
    unless: [reference-class, reference-number]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedControlPointIndex
    message: is no control point of that application setup in the plan referred to
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - BrachyControlPointDeliveredSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.parent.ReferencedBrachyApplicationSetupNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: &each-brachy-control-point >-
      (s.ApplicationSetupNumber, x.ControlPointIndex) for s in ApplicationSetupSequence for c in
      s.ChannelSequence for x in c.BrachyControlPointSequence
    unless: [reference-class, reference-number]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-58
    keyword: ReferencedControlPointIndex
    message: is no control point of that application setup in the plan referred to
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - PulseSpecificBrachyControlPointDeliveredSequence
      - BrachyPulseControlPointDeliveredSequence
    when: *one-rt-plan
    target: *the-rt-plan
    demand: among
    says: (parent.parent.parent.ReferencedBrachyApplicationSetupNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-brachy-control-point
    unless: [reference-class, reference-number]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedBrachyApplicationSetupNumber
    message: *no-brachy-application-setup
    tables: rt_brachy_application_setup_delivery_instruction
    within: BrachyTaskSequence
    when: *one-rt-plan
    target: &the-sop >-
      top.ReferencedRTPlanSequence[1].ReferencedSeriesSequence[1].ReferencedSOPSequence[1]
      .ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-application-setup
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedBrachyApplicationSetupNumber
    message: *no-brachy-application-setup
    tables: rt_brachy_application_setup_delivery_instruction
    within: OmittedApplicationSetupSequence
    when: *one-rt-plan
    target: *the-sop
    demand: among
    says: this
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-application-setup
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedChannelNumber
    message: *no-channel
    tables: rt_brachy_application_setup_delivery_instruction
    within: [BrachyTaskSequence, ChannelDeliveryOrderSequence]
    when: *one-rt-plan
    target: *the-sop
    demand: among
    says: (parent.ReferencedBrachyApplicationSetupNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-channel
    unless: [reference-class, reference-number]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedChannelNumber
    message: *no-channel
    tables: rt_brachy_application_setup_delivery_instruction
    within: [BrachyTaskSequence, ChannelDeliveryContinuationSequence]
    when: *one-rt-plan
    target: *the-sop
    demand: among
    says: (parent.ReferencedBrachyApplicationSetupNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-channel
    unless: [reference-class, reference-number]

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedChannelNumber
    message: *no-channel
    tables: rt_brachy_application_setup_delivery_instruction
    within: [OmittedApplicationSetupSequence, OmittedChannelSequence]
    when: *one-rt-plan
    target: *the-sop
    demand: among
    says: (parent.ReferencedBrachyApplicationSetupNumber, this)
    target_when: iod(rt_plan, rt_ion_plan)
    has: *each-channel
    unless: [reference-class, reference-number]

  - id: reference-roi
    summary: A reference names an ROI that the structure set lacks
    section: PS3.3 Table C.8-51
    keyword: ApplicatorShapeReferencedROINumber
    message: is no ROI of the structure set referred to
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: count(top.ReferencedStructureSetSequence) == 1
    target: top.ReferencedStructureSetSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(StructureSetROISequence)
    has: r.ROINumber for r in StructureSetROISequence
    unless: reference-class

  - id: reference-target
    summary: &reference-target The instance referred to is not of the kind that the standard requires
    section: PS3.3 C.8.8.4.1
    note: CLOSEDPLANAR_XOR is let off, as it came after this sentence.
    keyword: ReferencedROINumber
    message: names an ROI with open contours, which enclose no volume
    tables: rt_dvh
    within: [DVHSequence, DVHReferencedROISequence]
    when: count(top.ReferencedStructureSetSequence) == 1
    target: top.ReferencedStructureSetSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(StructureSetROISequence)
    has: >-
      r.ROINumber for r in StructureSetROISequence if not any(c.ReferencedROINumber == r.ROINumber
      and k.ContourGeometricType in ("OPEN_PLANAR", "OPEN_NONPLANAR") for c in ROIContourSequence
      for k in c.ContourSequence)
    unless: [reference-class, reference-roi]

  # Second-generation radiotherapy.
  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.2.2.5-1
    keyword: ReferencedRadiationRTControlPointIndex
    message: is no control point of the radiation referred to
    tables: rt_control_point_general
    target: top.ReferencedRTInstanceSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: >-
      iod(c_arm_photon_electron_radiation, tomotherapeutic_radiation, robotic_arm_radiation)
    has:
      - c.RTControlPointIndex for c in CArmPhotonElectronControlPointSequence
      - c.RTControlPointIndex for c in TomotherapeuticControlPointSequence
      - c.RTControlPointIndex for c in RoboticPathControlPointSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.24-1
    keyword: ReferencedSOPInstanceUID
    message: is no radiation of the set referred to
    tables: rt_radiation_set_delivery_instruction
    within: [RTRadiationTaskSequence, ReferencedRTRadiationSequence]
    target: &the-rt-radiation-set top.ReferencedRTRadiationSetSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_radiation_set)
    has: &each-rt-radiation r.ReferencedSOPInstanceUID for r in RTRadiationSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.24-1
    keyword: ReferencedSOPInstanceUID
    message: is no radiation of the set referred to
    tables: rt_radiation_set_delivery_instruction
    within: [OmittedRadiationSequence, ReferencedRTRadiationSequence]
    target: *the-rt-radiation-set
    demand: among
    says: this
    target_when: iod(rt_radiation_set)
    has: *each-rt-radiation
    unless: reference-class

  - id: reference-value
    summary: *reference-value
    section: PS3.3 Table C.36.24-1
    keyword: RTRadiationTaskSequence
    message: and OmittedRadiationSequence do not have one item for each radiation of the set
    tables: rt_radiation_set_delivery_instruction
    when: has_value(this)
    target: *the-rt-radiation-set
    demand: equal
    says: count(this) + count(OmittedRadiationSequence)
    target_when: iod(rt_radiation_set)
    has: count(RTRadiationSequence)
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.2.3.3-1
    keyword: ReferencedSOPInstanceUID
    message: is no radiation of the set referred to
    tables: rt_patient_position_scope_with_legacy_support
    within: [ReferencedRTRadiationSetSequence, ReferencedRTRadiationSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_radiation_set)
    has: *each-rt-radiation
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.2.3.3-1
    keyword: ReferencedTreatmentPositionGroupUID
    message: is no position group of the set referred to
    tables: rt_patient_position_scope_with_legacy_support
    within: [ReferencedRTRadiationSetSequence, TreatmentPositionGroupSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_radiation_set)
    has: g.TreatmentPositionGroupUID for g in TreatmentPositionGroupSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.10-1
    keyword: ReferencedRTPrescriptionIndex
    message: is no prescription of the intent referred to
    tables: rt_radiation_set
    within: [ReferencedRTPhysicianIntentSequence, ReferencedRTPrescriptionSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_physician_intent)
    has: p.RTPrescriptionIndex for p in RTPrescriptionSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.33-1
    keyword: ReferencedSegmentReferenceIndex
    message: &no-segment-reference-index is no direct segment of the annotation referred to
    tables: conceptual_volume
    within:
      - DerivationConceptualVolumeSequence
      - SourceConceptualVolumeSequence
      - ConceptualVolumeConstituentSegmentationReferenceSequence
    target: &the-direct-segment-instance >-
      ReferencedDirectSegmentInstanceSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(rt_segment_annotation)
    has: &each-direct-segment-reference >-
      s.SegmentReferenceIndex for s in SegmentReferenceSequence if
      present(s.DirectSegmentReferenceSequence)
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.34-1
    keyword: ReferencedSegmentReferenceIndex
    message: *no-segment-reference-index
    tables: conceptual_volume_segmentation_reference_and_combination
    within:
      - ConceptualVolumeConstituentSequence
      - ConceptualVolumeConstituentSegmentationReferenceSequence
    target: *the-direct-segment-instance
    demand: among
    says: this
    target_when: iod(rt_segment_annotation)
    has: *each-direct-segment-reference
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.34-1
    keyword: ReferencedSegmentReferenceIndex
    message: *no-segment-reference-index
    tables: conceptual_volume_segmentation_reference_and_combination
    within: ConceptualVolumeSegmentationReferenceSequence
    target: *the-direct-segment-instance
    demand: among
    says: this
    target_when: iod(rt_segment_annotation)
    has: *each-direct-segment-reference
    unless: reference-class

  - id: targets-differ
    summary: &targets-differ Instances that are referred to together differ where they must not
    section: PS3.3 C.36.10.1.2
    keyword: ReferencedSOPInstanceUID
    message: names an instance in another frame of reference than the others
    tables: rt_radiation_set
    within: RTRadiationSequence
    target: ReferencedSOPInstanceUID
    demand: alike
    has: FrameOfReferenceUID
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.36.10.1.2
    keyword: ReferencedSOPInstanceUID
    message: names an instance with another treatment device than the others
    tables: rt_radiation_set
    within: RTRadiationSequence
    target: ReferencedSOPInstanceUID
    demand: alike
    target_when: has_value(TreatmentDeviceIdentificationSequence)
    has: &each-treatment-device-identification TreatmentDeviceIdentificationSequence[1].DeviceLabel
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.36.20.1.1
    keyword: ReferencedSOPInstanceUID
    message: names an instance with another treatment device than the others
    tables: rt_radiation_record_set
    within: ReferencedRTRadiationRecordSequence
    target: ReferencedSOPInstanceUID
    demand: alike
    target_when: has_value(TreatmentDeviceIdentificationSequence)
    has: *each-treatment-device-identification
    unless: reference-class

  - id: reference-value
    summary: *reference-value
    section: PS3.3 C.36.20.1.1
    keyword: TreatmentSessionUID
    message: is not that of the record referred to
    tables: rt_radiation_record_set
    within: ReferencedRTRadiationRecordSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.TreatmentSessionUID
    target_when: present(TreatmentSessionUID)
    has: TreatmentSessionUID
    unless: reference-class

  # Fiducials, surfaces, channels, optical paths and protocol elements.
  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.20.2-1
    keyword: FiducialUID
    message: &no-fiducial-uid is no fiducial of the instance referred to
    tables: spatial_registration
    within: [RegistrationSequence, UsedFiducialsSequence]
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(spatial_fiducials)
    has: &each-fiducial >-
      f.FiducialUID for s in FiducialSetSequence for f in s.FiducialSequence if
      has_value(f.FiducialUID)
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.20.3-1
    keyword: FiducialUID
    message: *no-fiducial-uid
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, UsedFiducialsSequence]
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(spatial_fiducials)
    has: *each-fiducial
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8-41
    keyword: ReferencedFiducialUID
    message: *no-fiducial-uid
    tables: structure_set
    within: [StructureSetROISequence, DefinitionSourceSequence]
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(spatial_fiducials)
    has: *each-fiducial
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.9-1
    keyword: ReferencedFiducialsUID
    message: *no-fiducial-uid
    tables: segment_reference
    within: [SegmentReferenceSequence, DirectSegmentReferenceSequence]
    target: ReferencedSOPSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: iod(spatial_fiducials)
    has: *each-fiducial
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.36.9-1
    keyword: ReferencedSurfaceNumber
    message: is no surface of the instance referred to
    tables: segment_reference
    within: [SegmentReferenceSequence, DirectSegmentReferenceSequence]
    target: ReferencedSOPSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(SurfaceSequence)
    has: s.SurfaceNumber for s in SurfaceSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.8.17.14-1
    keyword: ReferencedSurfaceNumber
    message: is no surface of the instance referred to
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    within: ReferencedSurfaceMeshIdentificationSequence
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(SurfaceSequence)
    has: s.SurfaceNumber for s in SurfaceSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 C.18.5.1.1
    note: Channel 0 stands for a whole multiplex group.
    keyword: ReferencedWaveformChannels
    message: names a channel that the waveform referred to lacks
    anywhere: true
    when: has_value(this)
    target: ReferencedSOPInstanceUID
    demand: among
    says: (value_at(this, i), value_at(this, i + 1)) for i in positions(this) if i % 2 == 1
    target_when: has_value(WaveformSequence)
    has:
      - (number_of(g), number_of(c)) for g in WaveformSequence for c in g.ChannelDefinitionSequence
      - (number_of(g), 0) for g in WaveformSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedOpticalPathIdentifier
    message: &no-optical-path-identifier is no optical path of the image referred to
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(OpticalPathSequence)
    has: &each-optical-path p.OpticalPathIdentifier for p in OpticalPathSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedOpticalPathIdentifier
    message: *no-optical-path-identifier
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(OpticalPathSequence)
    has: *each-optical-path
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table C.37.1-2
    keyword: ReferencedOpticalPathIdentifier
    message: *no-optical-path-identifier
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: count(top.ReferencedImageSequence) == 1
    target: top.ReferencedImageSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(OpticalPathSequence)
    has: *each-optical-path
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.41-1
    keyword: SourceAcquisitionProtocolElementNumber
    message: is no acquisition element of the protocol referred to
    tables: general_procedure_protocol_reference
    within: ReferencedDefinedProtocolSequence
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: >-
      iod(ct_defined_procedure_protocol, xa_defined_procedure_protocol) and
      has_value(AcquisitionProtocolElementSpecificationSequence)
    has: e.ProtocolElementNumber for e in AcquisitionProtocolElementSpecificationSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.41-1
    keyword: SourceReconstructionProtocolElementNumber
    message: is no reconstruction element of the protocol referred to
    tables: general_procedure_protocol_reference
    within: ReferencedDefinedProtocolSequence
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: >-
      iod(ct_defined_procedure_protocol, xa_defined_procedure_protocol) and
      has_value(ReconstructionProtocolElementSpecificationSequence)
    has: e.ProtocolElementNumber for e in ReconstructionProtocolElementSpecificationSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.41-1
    keyword: SourceAcquisitionProtocolElementNumber
    message: is no acquisition element of the protocol referred to
    tables: general_procedure_protocol_reference
    within: ReferencedPerformedProtocolSequence
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: >-
      iod(ct_performed_procedure_protocol, xa_performed_procedure_protocol) and
      has_value(AcquisitionProtocolElementSequence)
    has: e.ProtocolElementNumber for e in AcquisitionProtocolElementSequence
    unless: reference-class

  - id: reference-number
    summary: *reference-number
    section: PS3.3 Table 10.41-1
    keyword: SourceReconstructionProtocolElementNumber
    message: is no reconstruction element of the protocol referred to
    tables: general_procedure_protocol_reference
    within: ReferencedPerformedProtocolSequence
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: >-
      iod(ct_performed_procedure_protocol, xa_performed_procedure_protocol) and
      has_value(ReconstructionProtocolElementSequence)
    has: e.ProtocolElementNumber for e in ReconstructionProtocolElementSequence
    unless: reference-class

  # Images, and what is derived from them. Any slice may be a target, so `target_when` picks the odd
  # ones where it can: the others then keep nothing.
  - id: reference-value
    summary: *reference-value
    section: PS3.3 C.8.20.2.2, C.8.32.2.1
    keyword: LossyImageCompression
    message: must be 01, as a source image was compressed with loss
    tables: derivation_image
    iods: [segmentation, parametric_map]
    within: [DerivationImageSequence, SourceImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.LossyImageCompression
    target_when: LossyImageCompression == "01"
    has: LossyImageCompression
    unless: reference-class

  - id: reference-value
    summary: *reference-value
    section: PS3.3 C.8.20.2.2, C.8.32.2.1
    keyword: LossyImageCompression
    message: must be 01, as a source image was compressed with loss
    tables: general_reference
    iods: [segmentation, parametric_map]
    within: SourceImageSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.LossyImageCompression
    target_when: LossyImageCompression == "01"
    has: LossyImageCompression
    unless: [reference-class, reference-value]

  - id: reference-frame-of-reference
    summary: A reference leads to an image in another frame of reference than it must have
    section: PS3.3 A.84.3.2.1.1
    keyword: FrameOfReferenceUID
    message: is not that of the image referred to
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: [DerivationImageSequence, SourceImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-value
    summary: *reference-value
    section: PS3.3 A.51.1
    keyword: Rows
    message: and Columns are not those of the source image, which has no frame of reference
    tables: derivation_image
    iods: segmentation
    within: [DerivationImageSequence, SourceImageSequence]
    when: absent(top.FrameOfReferenceUID) and absent(top.TotalPixelMatrixRows)
    target: ReferencedSOPInstanceUID
    demand: equal
    says: (top.Rows, top.Columns)
    target_when: absent(FrameOfReferenceUID) and absent(TotalPixelMatrixRows)
    has: (Rows, Columns)
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 Table C.21.2-1
    keyword: ReferencedSOPInstanceUID
    message: names an instance in another frame of reference than the others
    tables: spatial_fiducials
    within: [FiducialSetSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    has: FrameOfReferenceUID
    unless: reference-class

  - id: reference-bounds
    summary: &reference-bounds Coordinates lie outside the image referred to
    section: PS3.3 Table C.18.6-1
    keyword: GraphicData
    message: has a point beyond the columns of the image referred to
    tables: spatial_coordinates
    when: has_value(this) and item.ContentSequence[1].RelationshipType == "SELECTED FROM"
    target: item.ContentSequence[1].ReferencedSOPSequence[1].ReferencedSOPInstanceUID
    demand: at_most
    says: max(value_at(this, i) for i in positions(this) if i % 2 == 1)
    has: TotalPixelMatrixColumns if present(TotalPixelMatrixColumns) else Columns
    unless: reference-class

  - id: reference-bounds
    summary: *reference-bounds
    section: PS3.3 Table C.18.6-1
    keyword: GraphicData
    message: has a point beyond the rows of the image referred to
    tables: spatial_coordinates
    when: has_value(this) and item.ContentSequence[1].RelationshipType == "SELECTED FROM"
    target: item.ContentSequence[1].ReferencedSOPSequence[1].ReferencedSOPInstanceUID
    demand: at_most
    says: max(value_at(this, i) for i in positions(this) if i % 2 == 0)
    has: TotalPixelMatrixRows if present(TotalPixelMatrixRows) else Rows
    unless: reference-class

  - id: reference-target
    summary: *reference-target
    section: PS3.16 TID 1411
    keyword: ReferencedSOPInstanceUID
    message: names a segmentation without a frame of reference, which gives no volume
    tables: image_reference
    within: ReferencedSOPSequence
    when: >-
      parent.RelationshipType == "CONTAINS" and has_code(parent.ConceptNameCodeSequence, "121191",
      "DCM")
    target: ReferencedSOPInstanceUID
    demand: holds
    target_when: iod(segmentation)
    has: present(FrameOfReferenceUID)
    unless: reference-class

  - id: implied-reference-value
    summary: *implied-reference-value
    section: PS3.16 TID 1410, TID 1411
    note: >-
      A warning, as case does not count in TID 4108 but does here. A dash stands for a segment that
      has none. The counts are both 1, and comparing them gives the loop an index.
    severity: warning
    keyword: ReferencedSegmentNumber
    message: names a segment with another TrackingID than the measurement group has
    tables: image_reference
    within: ReferencedSOPSequence
    when: >-
      parent.RelationshipType == "CONTAINS" and (has_code(parent.ConceptNameCodeSequence, "121191",
      "DCM") or has_code(parent.ConceptNameCodeSequence, "121214", "DCM")) and
      any(has_value(c.TextValue) for c in parent.parent.ContentSequence if
      has_code(c.ConceptNameCodeSequence, "112039", "DCM")) and count(this) == 1
    target: ReferencedSOPInstanceUID
    demand: overlaps
    says:
      - (this, "-")
      - >-
        (this, c.TextValue) for c in parent.parent.ContentSequence if
        count(c.TextValue) == count(this) and
        has_code(c.ConceptNameCodeSequence, "112039", "DCM")
    target_when: has_value(SegmentSequence)
    has:
      - (s.SegmentNumber, s.TrackingID) for s in SegmentSequence if has_value(s.TrackingID)
      - (s.SegmentNumber, "-") for s in SegmentSequence if not has_value(s.TrackingID)
    unless: [reference-class, reference-segment]

  - id: reference-value
    summary: *reference-value
    section: PS3.16 TID 1410, TID 1411
    note: A dash stands for a segment that has none.
    keyword: ReferencedSegmentNumber
    message: names a segment with another TrackingUID than the measurement group has
    tables: image_reference
    within: ReferencedSOPSequence
    when: >-
      parent.RelationshipType == "CONTAINS" and (has_code(parent.ConceptNameCodeSequence, "121191",
      "DCM") or has_code(parent.ConceptNameCodeSequence, "121214", "DCM")) and any(has_value(c.UID)
      for c in parent.parent.ContentSequence if has_code(c.ConceptNameCodeSequence, "112040",
      "DCM")) and count(this) == 1
    target: ReferencedSOPInstanceUID
    demand: overlaps
    says:
      - (this, "-")
      - >-
        (this, c.UID) for c in parent.parent.ContentSequence if
        count(c.UID) == count(this) and
        has_code(c.ConceptNameCodeSequence, "112040", "DCM")
    target_when: has_value(SegmentSequence)
    has:
      - (s.SegmentNumber, s.TrackingUID) for s in SegmentSequence if has_value(s.TrackingUID)
      - (s.SegmentNumber, "-") for s in SegmentSequence if not has_value(s.TrackingUID)
    unless: [reference-class, reference-segment]

  - id: reference-target
    summary: *reference-target
    section: PS3.3 C.37.1.2.1.1
    keyword: ReferencedSOPInstanceUID
    message: names a part of a concatenation, and not its source
    tables: microscopy_bulk_simple_annotations
    within: ReferencedImageSequence
    when: top.AnnotationCoordinateType == "2D"
    target: ReferencedSOPInstanceUID
    demand: holds
    target_when: present(ConcatenationUID)
    has: absent(ConcatenationUID)
    unless: reference-class

  - id: reference-target
    summary: *reference-target
    section: PS3.3 Table C.8.34.4-1
    keyword: ReferencedSOPInstanceUID
    message: names a parametric map whose quantity is not the speed of sound
    tables: photoacoustic_reconstruction
    within: [SoundSpeedCorrectionMechanismCodeSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: holds
    target_when: iod(parametric_map)
    has: >-
      any(has_code(q.ConceptCodeSequence, "110832", "DCM") for f in frames for m in
      f.RealWorldValueMappingSequence for q in m.QuantityDefinitionSequence)
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.8.18.2.1.1
    keyword: ReferencedSOPInstanceUID
    message: names an image with other Rows or Columns than the other of its pair
    anywhere: true
    iods: stereometric_relationship
    when: present(parent.LeftImageSequence)
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    target_when: not iod(ct_image, mr_image, positron_emission_tomography_image)
    has: (Rows, Columns)
    unless: reference-class

  - id: reference-value
    summary: *reference-value
    section: PS3.3 Table C.12-9
    keyword: MultiFrameSourceSOPInstanceUID
    message: names an instance with items in its FrameExtractionSequence that are not kept here
    tables: frame_extraction
    within: FrameExtractionSequence
    target: this
    demand: at_least
    says: item_count() - 1
    target_when: present(FrameExtractionSequence)
    has: count(FrameExtractionSequence)

  # Presentation states.
  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.11.23.1
    keyword: ReferencedSOPInstanceUID
    message: names an image of another SOP class than the rest of the volume
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: &one-volume parent.PresentationInputType == "VOLUME"
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    has: SOPClassUID
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.11.23.1
    keyword: ReferencedSOPInstanceUID
    message: names an image of another series than the rest of the volume
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: *one-volume
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    has: SeriesInstanceUID
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.11.23.1
    keyword: ReferencedSOPInstanceUID
    message: names an image in another frame of reference than the rest of the volume
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: *one-volume
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    has: FrameOfReferenceUID
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.11.23.1
    keyword: ReferencedSOPInstanceUID
    message: names an image with another size or kind of pixels than the rest of the volume
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: *one-volume
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    has: (SamplesPerPixel, Rows, Columns, BitsAllocated, BitsStored, HighBit, PixelRepresentation)
    unless: reference-class

  - id: targets-differ
    summary: *targets-differ
    section: PS3.3 C.11.23.1
    keyword: ReferencedSOPInstanceUID
    message: names an image with another PixelSpacing than the rest of the volume
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: *one-volume
    target: ReferencedSOPInstanceUID
    demand: alike
    says: number_of(parent)
    has: PixelSpacing
    unless: reference-class

  - id: reference-target
    summary: *reference-target
    section: PS3.3 C.11.23.1
    keyword: ReferencedSOPInstanceUID
    message: names an image that is not MONOCHROME2, as a volume must be
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: *one-volume
    target: ReferencedSOPInstanceUID
    demand: holds
    target_when: PhotometricInterpretation != "MONOCHROME2"
    has: PhotometricInterpretation == "MONOCHROME2"
    unless: reference-class

  - id: reference-demands
    summary: *reference-demands
    section: PS3.3 Table C.11.23-1
    keyword: ReferencedSpatialRegistrationSequence
    message: is absent, but an image is in another frame of reference than this instance
    tables: volumetric_presentation_state_relationship
    within: [VolumetricPresentationInputSetSequence, ReferencedImageSequence]
    when: absent(parent.ReferencedSpatialRegistrationSequence)
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID
    unless: reference-class

  - id: reference-demands
    summary: *reference-demands
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedSpatialRegistrationSequence
    message: is absent, but an image is in another frame of reference than this instance
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, ReferencedImageSequence]
    when: absent(parent.ReferencedSpatialRegistrationSequence)
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID
    unless: reference-class

  - id: reference-target
    summary: *reference-target
    section: PS3.3 Table C.11.24-1
    keyword: ReferencedSOPInstanceUID
    message: names a segmentation that is not BINARY
    tables: volume_cropping
    within: [VolumeCroppingSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: holds
    target_when: iod(segmentation)
    has: not SegmentationType != "BINARY"
    unless: reference-class

  - id: reference-target
    summary: *reference-target
    section: PS3.3 C.11.17.1.4
    keyword: ReferencedSOPInstanceUID
    message: names several stereo pairs, but the image box shows one
    tables: structured_display_image_box
    within: [StructuredDisplayImageBoxSequence, ReferencedStereometricInstanceSequence]
    when: parent.ImageBoxLayoutType in ("SINGLE", "CINE")
    target: ReferencedSOPInstanceUID
    demand: holds
    target_when: iod(stereometric_relationship)
    has: count(StereoPairsSequence) <= 1
    unless: reference-class

  # Instances without a patient.
  - id: reference-value
    summary: *reference-value
    section: PS3.3 C.38.1.1.5
    keyword: InventoryLevel
    message: is not that of the inventory that is incorporated
    tables: inventory
    within: IncorporatedInventoryInstanceSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.InventoryLevel
    target_when: iod(inventory)
    has: InventoryLevel
    unless: reference-class

  - id: reference-value
    summary: *reference-value
    section: PS3.3 Table C.29.1.1-1
    keyword: ImplantTemplateVersion
    message: is not that of the original template
    tables: generic_implant_template_description
    within: OriginalImplantTemplateSequence
    when: top.ImplantType == "DERIVED"
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.ImplantTemplateVersion
    target_when: iod(generic_implant_template)
    has: ImplantTemplateVersion
    unless: reference-class
