# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT ROI Observations
table: C.8-44
section: C.8.8.8
attributes:
  - keyword: RTROIObservationsSequence
    type: 1
    items: 1-n
    paragraph: para_5e592f6e-3985-4fe8-8c4a-b8cdec5e50f8
    attributes:
      - keyword: ObservationNumber
        type: 1
        paragraph: para_3aeee1f9-9284-4015-99e5-d35b8776653a
      - keyword: ReferencedROINumber
        type: 1
        paragraph: para_e67d12b9-1705-4e21-bfc9-05a5fb3ad858
      - keyword: ROIObservationDateTime
        type: 3
        paragraph: para_d16ccafc-9c66-4fcb-b6bb-d7062dd901cc
      - keyword: ROIObservationContextCodeSequence
        type: 3
        items: 1-n
        paragraph: para_ac527b1c-8d09-487c-9964-a9e8f5404a5e
        attributes:
          - include: code_sequence
            paragraph: para_b33b37b2-149f-41db-aa22-186df77ac4de
      - keyword: RTRelatedROISequence
        type: 3
        items: 1-n
        paragraph: para_c612f63a-4d61-403b-90c9-cef0d6e0dbd9
        attributes:
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_3d39d30e-86c0-4313-94af-71083798069f
          - keyword: RTROIRelationship
            type: 3
            defined:
              - SAME
              - ENCLOSED
              - ENCLOSING
            paragraph: para_c7f5c641-effd-4365-9754-1189fa6ad340
      - include: multiple_site_general_anatomy_optional
        paragraph: para_341ad623-b05e-43f9-87de-21773543ebbb
      - keyword: SegmentedPropertyCategoryCodeSequence
        type: 3
        items: 1
        paragraph: para_56b10514-1c91-496e-95bb-ccc493c64ee0
        attributes:
          - include: code_sequence
            paragraph: para_5e54981e-7b2f-46e0-9d15-1c67c1d0634d
      - keyword: RTROIIdentificationCodeSequence
        type: 3
        items: 1
        paragraph: para_967a22fb-2c7e-40d3-8d25-076401ac9226
        attributes:
          - include: code_sequence
            paragraph: para_a0598b5e-4cec-442c-bd8e-fa692ab7de4c
          - keyword: SegmentedPropertyTypeModifierCodeSequence
            type: 3
            items: 1-n
            paragraph: para_38f3636a-5078-4356-9539-ef2cfc21cb89
            attributes:
              - include: code_sequence
                paragraph: para_e95d1ed2-300f-4609-ade4-7fca220dfc4d
      - keyword: TherapeuticRoleCategoryCodeSequence
        type: 3
        items: 1
        paragraph: para_fcf03418-a6ab-4dc9-af16-675c9cdc69f5
        attributes:
          - include: code_sequence
            paragraph: para_5d8b7dfd-8779-4448-8038-bfcccb04b540
      - keyword: TherapeuticRoleTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_19047865-4cff-4aa2-943f-2df6564e5c23
        attributes:
          - include: code_sequence
            paragraph: para_5f95f511-cfa1-42db-aca6-4738248eb2e8
      - keyword: RelatedRTROIObservationsSequence
        type: 3
        items: 1-n
        paragraph: para_e8aa860c-3387-4032-92d0-cce6c895fa9f
        attributes:
          - keyword: ObservationNumber
            type: 1
            paragraph: para_8d65b478-0601-4e1e-bf58-9920dd503369
      - keyword: RTROIInterpretedType
        type: 2
        defined:
          - EXTERNAL
          - PTV
          - CTV
          - GTV
          - TREATED_VOLUME
          - IRRAD_VOLUME
          - OAR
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
        paragraph: para_5558a767-44a0-4508-a4bc-9852b0b29880
      - keyword: ROIInterpreter
        type: 2
        paragraph: para_59a7a879-5f21-4073-87ff-514414ea2f58
      - keyword: ROIInterpreterSequence
        type: 1C
        required_if: any(present(x.ROICreatorSequence) for x in top.StructureSetROISequence) and fact(interpreter_is_not_creator)
        otherwise: allowed
        sentence: 287a6fd93da1
        origin: reading
        items: 1
        paragraph: para_070ca16c-8d87-4ab2-a0cc-269238ddc290
        attributes:
          - include: identified_person_or_device
            paragraph: para_2c78a167-2fd6-4eff-aac6-6b226c40cfb0
      - keyword: MaterialID
        type: 3
        paragraph: para_bdb23b1d-ebf9-4ccd-9640-3eeab94031b9
      - keyword: ROIPhysicalPropertiesSequence
        type: 3
        items: 1-n
        paragraph: para_5bbde7a1-2d27-4f98-a867-e03f818acbba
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
            paragraph: para_20076978-0a7d-4413-8cce-bccce00b4013
          - keyword: ROIElementalCompositionSequence
            type: 1C
            required_if: ROIPhysicalProperty == "ELEM_FRACTION"
            sentence: 5303e7fcf295
            items: 1-n
            paragraph: para_5b507190-bee8-4b43-86da-94920c9dc707
            attributes:
              - keyword: ROIElementalCompositionAtomicNumber
                type: 1
                paragraph: para_43e360b4-c35e-4fa4-9034-c36cb9efbc89
              - keyword: ROIElementalCompositionAtomicMassFraction
                type: 1
                paragraph: para_afe68961-12d8-4c34-99bb-646c82698e3e
          - keyword: ROIPhysicalPropertyValue
            type: 1
            paragraph: para_47d41bfc-6190-417e-ba00-08e81425ab8e
