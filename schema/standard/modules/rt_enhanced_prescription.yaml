# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Enhanced Prescription
table: C.36.6-1
section: C.36.6
attributes:
  - keyword: RTPrescriptionSequence
    type: 1
    items: 1-n
    paragraph: para_408cc593-6a5a-4bf5-8730-da6f64e4de46
    attributes:
      - keyword: RTPrescriptionLabel
        type: 1
        paragraph: para_b0ee8774-de84-444c-90b9-68bde611f833
      - keyword: RTPrescriptionIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_2081dcd9-ad01-4af8-b12b-58ba717133ec
      - keyword: ReferencedRTPhysicianIntentIndex
        type: 1C
        required_if: absent(ReferencedParentRTPrescriptionIndex)
        sentence: b6767b922fac
        paragraph: para_d0c7a0a6-f1b0-448f-8a01-ec8ebbc949ae
      - keyword: ReferencedParentRTPrescriptionIndex
        type: 1C
        required_if: absent(ReferencedRTPhysicianIntentIndex)
        sentence: 514e60e128a9
        paragraph: para_fb2fafb2-60bd-4891-aa57-be05cdb6ed48
      - keyword: ReferencedDosimetricObjectivesSequence
        type: 2
        items: 0-n
        paragraph: para_bb770f34-6d4c-4401-9efd-6552f07f7904
        attributes:
          - keyword: ReferencedDosimetricObjectiveUID
            type: 1
            paragraph: para_2299a6e6-2d68-44b4-9e7e-80ee6c8ae69d
          - keyword: DosimetricObjectiveWeight
            type: 1C
            required_if: any(x.DosimetricObjectiveUID == item.ReferencedDosimetricObjectiveUID and x.AbsoluteDosimetricObjectiveFlag == "NO" for x in top.DosimetricObjectiveSequence)
            sentence: 508252301d2c
            origin: reading
            paragraph: para_9ac77387-eded-4ff5-9dec-98ed89621ed6
      - keyword: RTAnatomicPrescriptionSequence
        type: 1
        items: 1-n
        paragraph: para_cecd8521-5a98-451f-9041-068d912f1942
        attributes:
          - include: entity_labeling
            paragraph: para_6146cd52-ea0b-4359-a933-acd8f9a38eb4
          - keyword: TherapeuticRoleCategoryCodeSequence
            type: 1
            items: 1
            paragraph: para_65c1b4e0-8d0e-4311-98cd-a626e1fe8edd
            attributes:
              - include: code_sequence
                paragraph: para_3fb31fa9-9ab9-4a58-b6a9-7db556c806d0
          - keyword: TherapeuticRoleTypeCodeSequence
            type: 1
            items: 1
            paragraph: para_5c24b667-b98d-4419-a6c5-5056216e331d
            attributes:
              - include: code_sequence
                paragraph: para_9f15cdd5-d66f-4e0d-b2fe-768aace4b6ea
          - keyword: ConceptualVolumeOptimizationPrecedence
            type: 2
            paragraph: para_c56bb2be-b789-40b2-954c-38d8e04b25c3
          - keyword: RecommendedDisplayCIELabValue
            type: 3
            paragraph: para_702f8b33-ea35-4019-aeb5-524fa3c98161
          - keyword: ConceptualVolumeBlockingConstraint
            type: 2
            enumerated:
              - NONE
              - UPSTREAM
              - DOWNSTREAM
              - TOTAL
            paragraph: para_18f4606f-d766-40bc-9aa7-415796fd6e2a
          - keyword: ConceptualVolumeCategoryCodeSequence
            type: 2
            items: 0-1
            paragraph: para_1f43a295-025b-4f4f-9d01-624ce8387db5
            attributes:
              - include: code_sequence
                paragraph: para_d4e391e1-e841-48a7-8ee3-e749727b4758
          - keyword: ConceptualVolumeTypeCodeSequence
            type: 1C
            required_if: count(ConceptualVolumeCategoryCodeSequence) == 1
            sentence: cdbb732ef188
            items: 1
            paragraph: para_c08e048b-c543-47a5-b99a-49b6aa0af955
            attributes:
              - include: code_sequence
                paragraph: para_94999944-dde3-4337-adff-3bb0ec5d8d83
          - keyword: ConceptualVolumeTypeModifierCodeSequence
            type: 3
            items: 1
            paragraph: para_00c49f24-904e-4198-ba40-114dc2ac04c0
            attributes:
              - include: code_sequence
                paragraph: para_250e3f72-3690-457c-9f3b-fef4cb8debce
          - keyword: ConceptualVolumeSequence
            type: 1
            items: 1
            paragraph: para_5734fa6f-e3e8-41b4-bdc4-fdc2ca40e16d
            attributes:
              - include: conceptual_volume_segmentation_reference_and_combination
                paragraph: para_1d39504a-df4d-4d71-81eb-37cb8842f8ff
          - keyword: ConceptualVolumeDescription
            type: 2
            paragraph: para_10d5821d-675c-4164-9003-e6ea822de587
      - keyword: ReferencedRTTreatmentPhaseSequence
        type: 1C
        required_if: top.RTTreatmentPhaseIntentPresenceFlag == "YES"
        sentence: fabbb3918cbb
        origin: reading
        items: 1-n
        paragraph: para_217b8a8d-40d0-42ad-91af-0deaab1976c4
        attributes:
          - keyword: ReferencedRTTreatmentPhaseIndex
            type: 1
            paragraph: para_8b46662a-a033-449d-b707-6763081bb517
      - keyword: FractionBasedRelationshipSequence
        type: 2
        items: 0-1
        paragraph: para_4e8ddc19-e69d-46af-a0e5-56a5e21a234b
        attributes:
          - keyword: ReferencedRTPrescriptionIndex
            type: 1
            paragraph: para_5bd3f41b-022b-4820-93ae-4bb2dfcc175a
          - keyword: FractionBasedRelationshipIntervalAnchor
            type: 1
            enumerated:
              - START
              - END
            paragraph: para_6e5cb51e-7a43-462a-9492-992edb4918c3
          - keyword: NumberOfIntervalFractions
            type: 1
            paragraph: para_6bce47b7-987e-4018-b609-c3a002480edc
      - keyword: PriorTreatmentDoseDescription
        type: 2
        paragraph: para_0dd9c42a-2e38-4b41-be6b-2978c7b14718
      - keyword: PriorTreatmentReferenceSequence
        type: 2
        items: 0-n
        paragraph: para_284f4735-d563-4c9d-8c2e-0a9f02d3b819
        attributes:
          - include: sop_instance_reference
            paragraph: para_fa749b0b-bfc5-48a4-a97b-ac0dec98d85c
      - keyword: PlanningInputInformationSequence
        type: 2
        items: 0-n
        paragraph: para_62d9a0b5-6dcd-4150-a481-f7a295caf71f
        attributes:
          - include: related_information_entities
            paragraph: para_e21d52f7-630f-4ef3-865a-f86a9f1f9931
      - keyword: PrescriptionNotes
        type: 3
        paragraph: para_cb6b73af-644d-4b31-a8aa-7241f31fc9a9
      - keyword: NumberOfFractions
        type: 3
        paragraph: para_ce119a04-4ea9-49bd-9535-d9bb0145aa2f
      - keyword: IntendedDeliveryDuration
        type: 3
        paragraph: para_c9a70c07-2cc1-4876-b122-8177d8ab487a
      - keyword: FractionationNotes
        type: 3
        paragraph: para_91af0daf-e30f-4d31-bb71-9406c7ead280
      - keyword: DeliveryTimeStructureCodeSequence
        type: 3
        items: 0-1
        paragraph: para_ce10208c-0176-407e-85ca-76e3d2080d93
        attributes:
          - include: code_sequence
            paragraph: para_6dfcde2f-2eaa-4d2c-a23e-38f5358b0a15
      - include: radiation_fraction_pattern
        paragraph: para_dfe486ef-e36d-43c7-a187-0c4ccb9ca2c5
      - keyword: TreatmentTechniqueNotes
        type: 3
        paragraph: para_26d0e023-9891-431b-8c06-4f90b31be8aa
      - keyword: RadiotherapyTreatmentType
        type: 3
        enumerated:
          - TELETHERAPY
          - BRACHYTHERAPY
        paragraph: para_b92845e9-a9ac-47af-adfb-188e606a12b5
      - keyword: TeletherapyRadiationType
        type: 3
        defined:
          - PHOTON
          - NEUTRON
          - ELECTRON
          - ION
        paragraph: para_87c5a53e-300a-4494-a169-5c1047dbbcdb
      - keyword: BrachytherapySourceType
        type: 3
        defined:
          - ISOTOPIC
          - ELECTRONIC
        paragraph: para_074339de-8723-4b7f-a4ad-ebf6dfe4e7a2
      - keyword: RTTreatmentTechniqueCodeSequence
        type: 3
        items: 1-n
        paragraph: para_15a86c9e-6f59-4406-9ae0-34bf327d03b8
        attributes:
          - include: code_sequence
            paragraph: para_f1624ae3-e464-4cf3-a84a-961ab3298aa2
      - keyword: PatientTreatmentOrientationSequence
        type: 2
        items: 0-1
        paragraph: para_1509e94c-53df-4ad8-a3db-840c412e7748
        attributes:
          - include: patient_orientation_and_equipment_relationship
            paragraph: para_3a95715d-473c-4a22-be11-c83c130b6afe
      - keyword: PrescriptionNotesSequence
        type: 3
        items: 1-n
        paragraph: para_aaa231f1-f90b-4ed2-9705-0f8e133a26d5
        attributes:
          - include: content_item
            paragraph: para_7c44a309-2be2-4cd2-9c90-f0e96c750a25
  - keyword: DosimetricObjectiveSequence
    type: 1C
    required_if: any(has_value(x.ReferencedDosimetricObjectivesSequence) for x in top.RTPrescriptionSequence)
    sentence: 267e755673de
    origin: reading
    items: 1-n
    paragraph: para_c50c2f86-8cdc-4eb1-a147-fe41c54c3782
    attributes:
      - include: dosimetric_objective
        paragraph: para_21208f6e-8461-4b2c-8ece-a97f45c14c71
      - keyword: ReferencedConceptualVolumeUID
        type: 1C
        required_if: fact(objective_for_anatomy)
        sentence: 3abc34b82594
        paragraph: para_e1024a07-b633-41e9-aeb6-a4aea5d56d77
      - keyword: DosimetricObjectiveEvaluationScope
        type: 1
        enumerated:
          - CURRENT
          - LIFETIME
        paragraph: para_24bf1167-d813-470e-a627-4d681924b1dc
