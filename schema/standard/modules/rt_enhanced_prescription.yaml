# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Enhanced Prescription
table: C.36.6-1
section: C.36.6
attributes:
  - keyword: RTPrescriptionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: RTPrescriptionLabel
        type: 1
      - keyword: RTPrescriptionIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: ReferencedRTPhysicianIntentIndex
        type: 1C
        required_if: absent(ReferencedParentRTPrescriptionIndex)
        sentence: b6767b922fac
      - keyword: ReferencedParentRTPrescriptionIndex
        type: 1C
        required_if: absent(ReferencedRTPhysicianIntentIndex)
        sentence: 514e60e128a9
      - keyword: ReferencedDosimetricObjectivesSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: ReferencedDosimetricObjectiveUID
            type: 1
          - keyword: DosimetricObjectiveWeight
            type: 1C
            required_if: any(x.DosimetricObjectiveUID == item.ReferencedDosimetricObjectiveUID and x.AbsoluteDosimetricObjectiveFlag == "NO" for x in top.DosimetricObjectiveSequence)
            sentence: 508252301d2c
            origin: reading
      - keyword: RTAnatomicPrescriptionSequence
        type: 1
        items: 1-n
        attributes:
          - include: entity_labeling
          - keyword: TherapeuticRoleCategoryCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: TherapeuticRoleTypeCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ConceptualVolumeOptimizationPrecedence
            type: 2
          - keyword: RecommendedDisplayCIELabValue
            type: 3
          - keyword: ConceptualVolumeBlockingConstraint
            type: 2
            enumerated:
              - NONE
              - UPSTREAM
              - DOWNSTREAM
              - TOTAL
          - keyword: ConceptualVolumeCategoryCodeSequence
            type: 2
            items: 0-1
            attributes:
              - include: code_sequence
          - keyword: ConceptualVolumeTypeCodeSequence
            type: 1C
            required_if: count(ConceptualVolumeCategoryCodeSequence) == 1
            sentence: db9164316235
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ConceptualVolumeTypeModifierCodeSequence
            type: 3
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ConceptualVolumeSequence
            type: 1
            items: 1
            attributes:
              - include: conceptual_volume_segmentation_reference_and_combination
          - keyword: ConceptualVolumeDescription
            type: 2
      - keyword: ReferencedRTTreatmentPhaseSequence
        type: 1C
        required_if: top.RTTreatmentPhaseIntentPresenceFlag == "YES"
        sentence: fabbb3918cbb
        origin: reading
        items: 1-n
        attributes:
          - keyword: ReferencedRTTreatmentPhaseIndex
            type: 1
      - keyword: FractionBasedRelationshipSequence
        type: 2
        items: 0-1
        attributes:
          - keyword: ReferencedRTPrescriptionIndex
            type: 1
          - keyword: FractionBasedRelationshipIntervalAnchor
            type: 1
            enumerated:
              - START
              - END
          - keyword: NumberOfIntervalFractions
            type: 1
      - keyword: PriorTreatmentDoseDescription
        type: 2
      - keyword: PriorTreatmentReferenceSequence
        type: 2
        items: 0-n
        attributes:
          - include: sop_instance_reference
      - keyword: PlanningInputInformationSequence
        type: 2
        items: 0-n
        attributes:
          - include: related_information_entities
      - keyword: PrescriptionNotes
        type: 3
      - keyword: NumberOfFractions
        type: 3
      - keyword: IntendedDeliveryDuration
        type: 3
      - keyword: FractionationNotes
        type: 3
      - keyword: DeliveryTimeStructureCodeSequence
        type: 3
        items: 0-1
        attributes:
          - include: code_sequence
      - include: radiation_fraction_pattern
      - keyword: TreatmentTechniqueNotes
        type: 3
      - keyword: RadiotherapyTreatmentType
        type: 3
        enumerated:
          - TELETHERAPY
          - BRACHYTHERAPY
      - keyword: TeletherapyRadiationType
        type: 3
        defined:
          - PHOTON
          - NEUTRON
          - ELECTRON
          - ION
      - keyword: BrachytherapySourceType
        type: 3
        defined:
          - ISOTOPIC
          - ELECTRONIC
      - keyword: RTTreatmentTechniqueCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: PatientTreatmentOrientationSequence
        type: 2
        items: 0-1
        attributes:
          - include: patient_orientation_and_equipment_relationship
      - keyword: PrescriptionNotesSequence
        type: 3
        items: 1-n
        attributes:
          - include: content_item
  - keyword: DosimetricObjectiveSequence
    type: 1C
    required_if: any(has_value(x.ReferencedDosimetricObjectivesSequence) for x in top.RTPrescriptionSequence)
    sentence: 267e755673de
    origin: reading
    items: 1-n
    attributes:
      - include: dosimetric_objective
      - keyword: ReferencedConceptualVolumeUID
        type: 1C
        required_if: fact(objective_for_anatomy)
        sentence: 3abc34b82594
      - keyword: DosimetricObjectiveEvaluationScope
        type: 1
        enumerated:
          - CURRENT
          - LIFETIME
