# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT ROI Observations
table: C.8-44
section: C.8.8.8
attributes:
  - keyword: RTROIObservationsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ObservationNumber
        type: 1
      - keyword: ReferencedROINumber
        type: 1
      - keyword: ROIObservationDateTime
        type: 3
      - keyword: ROIObservationContextCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: RTRelatedROISequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedROINumber
            type: 1
          - keyword: RTROIRelationship
            type: 3
            defined:
              - SAME
              - ENCLOSED
              - ENCLOSING
      - include: multiple_site_general_anatomy_optional
      - keyword: SegmentedPropertyCategoryCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: RTROIIdentificationCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
          - keyword: SegmentedPropertyTypeModifierCodeSequence
            type: 3
            items: 1-n
            attributes:
              - include: code_sequence
      - keyword: TherapeuticRoleCategoryCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: TherapeuticRoleTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: RelatedRTROIObservationsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ObservationNumber
            type: 1
      - keyword: RTROIInterpretedType
        type: 2
        defined:
          - EXTERNAL
          - PTV
          - CTV
          - GTV
          - TREATED_VOLUME
          - IRRAD_VOLUME
          - BOLUS
          - AVOIDANCE
          - ORGAN
          - MARKER
          - REGISTRATION
          - ISOCENTER
          - CONTRAST_AGENT
          - CAVITY
          - BRACHY_CHANNEL
          - BRACHY_ACCESSORY
          - BRACHY_SRC_APP
          - BRACHY_CHNL_SHLD
          - SUPPORT
          - FIXATION
          - DOSE_REGION
          - CONTROL
          - DOSE_MEASUREMENT
      - keyword: ROIInterpreter
        type: 2
      - keyword: ROIInterpreterSequence
        type: 1C
        required_if: missing
        otherwise: unknown
        sentence: a3fd66aca151
        gap: true
        items: 1
        attributes:
          - include: identified_person_or_device
      - keyword: MaterialID
        type: 3
      - keyword: ROIPhysicalPropertiesSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ROIPhysicalProperty
            type: 1
            defined:
              - REL_MASS_DENSITY
              - REL_ELEC_DENSITY
              - EFFECTIVE_Z
              - EFF_Z_PER_A
              - REL_STOP_RATIO
              - ELEM_FRACTION
              - MEAN_EXCI_ENERGY
          - keyword: ROIElementalCompositionSequence
            type: 1C
            required_if: ROIPhysicalProperty == "ELEM_FRACTION"
            sentence: 5303e7fcf295
            items: 1-n
            attributes:
              - keyword: ROIElementalCompositionAtomicNumber
                type: 1
              - keyword: ROIElementalCompositionAtomicMassFraction
                type: 1
          - keyword: ROIPhysicalPropertyValue
            type: 1
