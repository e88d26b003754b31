# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Position Acquisition Instruction
table: C.36.29-1
section: C.36.29
attributes:
  - include: entity_long_labeling
    paragraph: para_a595cbcb-32e0-4859-8ba3-52ff0f06a2f5
  - keyword: AcquisitionTaskSequence
    type: 1
    items: 1-n
    paragraph: para_3e5c2096-823c-4e31-a1aa-bc0cb6e6c965
    attributes:
      - keyword: AcquisitionTaskIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_92252ff4-0c6e-41b8-8101-a76cc465eb80
      - keyword: AcquisitionTaskWorkitemCodeSequence
        type: 1
        items: 1
        paragraph: para_24b84385-a8b7-45ae-a6e4-07b8a3b74d68
        attributes:
          - include: code_sequence
            paragraph: para_9e2a071c-9f29-4712-b607-27eaab684a8b
      - keyword: AcquisitionTaskApplicabilitySequence
        type: 1C
        required_if: fact(task_guides_positions)
        sentence: 299928f7fb4a
        paragraph: para_0f53f4af-9b26-43ac-bdb8-59e22184aab9
        attributes:
          - include: rt_patient_position_scope_with_legacy_support
            paragraph: para_f949a7a3-7a7e-4e2a-b0a9-a10aece43649
      - keyword: RTAcquisitionPatientPositionSequence
        type: 2
        items: 1
        paragraph: para_6cc0bc25-b429-4f1b-b1d6-ff39b2c1df31
        attributes:
          - include: rt_patient_position
            paragraph: para_fe90aab3-49c9-421f-b2bd-e75e18391627
      - keyword: AcquisitionSubtaskSequence
        type: 1
        items: 1-n
        paragraph: para_20a454e0-8c13-451e-81da-8e822c88902b
        attributes:
          - keyword: AcquisitionSubtaskIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_2e11d1b2-03cb-468b-905d-1aa81f172cec
          - keyword: SubtaskWorkitemCodeSequence
            type: 1
            items: 1
            paragraph: para_151e4741-8d43-4c9b-b1f3-15fe2fbe02f3
            attributes:
              - include: code_sequence
                paragraph: para_03cf30d0-a623-4209-b550-d6a318418358
          - keyword: AcquisitionSignalType
            type: 1
            defined:
              - KV
              - MV
            paragraph: para_cda52605-0cf6-437a-a930-b5842a1a7cb1
          - keyword: AcquisitionMethod
            type: 1
            defined:
              - PROJECTION
              - CT
            paragraph: para_f0177d6d-4bea-4af5-8113-79ccf38f45e2
          - keyword: PositionAcquisitionTemplateIdentificationSequence
            type: 3
            items: 1
            paragraph: para_001aa445-ee89-4bd3-98c4-d040a221c52b
            attributes:
              - keyword: PositionAcquisitionTemplateName
                type: 1
                paragraph: para_27ead797-ccc6-4763-aa12-5d33690dee3e
              - keyword: PositionAcquisitionTemplateCodeSequence
                type: 1C
                required_if: absent(PositionAcquisitionTemplateID)
                otherwise: allowed
                sentence: f41758e0fd75
                items: 1
                paragraph: para_2e8fa863-1039-48d6-9938-063dba190790
                attributes:
                  - include: code_sequence
                    paragraph: para_8d096063-585c-4bc9-8269-dd1d58a99d5d
              - keyword: PositionAcquisitionTemplateID
                type: 1C
                required_if: absent(PositionAcquisitionTemplateCodeSequence)
                otherwise: allowed
                sentence: 896fd8200a56
                paragraph: para_e28a19c4-17d1-408e-b2fb-453ad1043577
              - keyword: PositionAcquisitionTemplateDescription
                type: 2
                paragraph: para_d7b69b46-5257-406a-99ec-4aca597f2934
          - keyword: ReferencedBaselineParametersRTRadiationInstanceSequence
            type: 1C
            required_if: any(x.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" or x.ImagingApertureSpecificationType in ("BEAM", "RELATIVE_TO_BEAM") for x in ProjectionImagingAcquisitionParameterSequence)
            sentence: 40af074c60bc
            origin: reading
            items: 1
            paragraph: para_4e1ace47-56c7-4f4c-b05d-d0e77f6e16f4
            attributes:
              - include: sop_instance_reference
                paragraph: para_97d6e726-947b-44a0-912b-b670cd6d7f1b
              - keyword: ReferencedBeamNumber
                type: 1C
                required_if: ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")
                sentence: 902fe296b443
                origin: reading
                paragraph: para_cef566b0-389d-4cc3-924f-9540f34129b5
          - keyword: ReferencedDeviceIndex
            type: 1C
            required_if: NumberOfAcquisitionDevices > 1
            sentence: c790b24f5b4a
            paragraph: para_e3d0401f-8075-48c7-b355-2ced133c88aa
          - keyword: RTDeviceDistanceReferenceLocationCodeSequence
            type: 1C
            required_if: fact(uses_beam_modifier_coordinates)
            sentence: ee696828468c
            items: 1
            paragraph: para_e7f6a856-9663-47a0-ae47-bac45d880d66
            attributes:
              - include: code_sequence
                paragraph: para_c7355ddd-c456-43bc-a314-8251b9420a8e
          - keyword: RTBeamModifierDefinitionDistance
            type: 1C
            required_if: present(RTDeviceDistanceReferenceLocationCodeSequence)
            sentence: ebd88130f942
            checks:
              - require: this >= 0
                sentence: e72f84d1b549
            paragraph: para_6de19ea6-c008-4c11-9d5a-0a0bfaf0ebb2
          - keyword: AcquisitionInitiationSequence
            type: 3
            items: 1-n
            paragraph: para_55f1dd7a-a2c1-4232-8a03-54bdbed1e3d2
            attributes:
              - include: content_item
                paragraph: para_337b128f-754a-46fb-81a6-4f12e050d22d
          - keyword: KVImagingGenerationParametersSequence
            type: 1C
            required_if: AcquisitionSignalType == "KV"
            sentence: 6efa3a77f752
            items: 1
            paragraph: para_775311ef-dba9-4dad-a1cc-94e0a3aad9d4
            attributes:
              - include: kv_radiation_image_acquisition_parameters
                paragraph: para_22081e29-e964-4987-867b-1e951b5cbf37
          - keyword: MVImagingGenerationParametersSequence
            type: 1C
            required_if: AcquisitionSignalType == "MV"
            sentence: 9c2110d63301
            items: 1
            paragraph: para_1f51c8b5-e8ea-47f7-84fa-9f1945d852d6
            attributes:
              - include: mv_radiation_image_acquisition_parameters
                paragraph: para_bac8cc96-bf71-4410-8430-1bb3258fc77a
          - keyword: ProjectionImagingAcquisitionParameterSequence
            type: 1C
            required_if: AcquisitionMethod == "PROJECTION"
            sentence: 2b86622f8d0d
            items: 1
            paragraph: para_a625cf8a-d346-429a-96b9-23540ddaa209
            attributes:
              - include: rt_projection_imaging_request_geometry
                paragraph: para_4fb859f7-1675-4da3-9424-074fbb1a53ac
              - include: rt_imaging_aperture
                paragraph: para_cb5bb1f9-9b22-4120-a47b-c4616970e894
          - keyword: CTImagingAcquisitionParameterSequence
            type: 1C
            required_if: AcquisitionMethod == "CT"
            sentence: 3d2e0bcf6a15
            items: 1
            paragraph: para_aa1a105f-aa2e-438f-a32f-d44d78ad5f9f
            attributes:
              - include: three_d_rt_cone_beam_imaging_geometry
                paragraph: para_d57e00fe-1500-42ec-ad59-3397d604553d
          - keyword: DeviceSpecificAcquisitionParameterSequence
            type: 3
            items: 1-n
            paragraph: para_d58bed24-c826-4f82-9619-33cbb639fcab
            attributes:
              - include: content_item
                paragraph: para_2bdad13a-f96d-4d1c-9bf6-147bd0505ca5
          - keyword: AdditionalRTAccessoryDeviceSequence
            type: 1C
            required_if: fact(accessories_for_positioning)
            sentence: 427849b62de3
            items: 1-n
            paragraph: para_56de3662-860a-4021-8852-8e01fd638a4a
            attributes:
              - keyword: ReferencedDeviceIndex
                type: 1
                paragraph: para_e193a580-2f84-4808-a085-c5918b682b23
              - keyword: DeviceSpecificAcquisitionParameterSequence
                type: 3
                items: 1-n
                paragraph: para_355f5b96-e7e3-4f0d-a790-9ad9a68b1827
                attributes:
                  - include: content_item
                    paragraph: para_abb9e8d6-4b54-4198-800b-b10913243d88
          - keyword: ReferencedPositionReferenceInstanceSequence
            type: 3
            items: 1-n
            paragraph: para_4bb32f8f-f0b8-4343-a300-38b0d5d999bc
            attributes:
              - include: related_information_entities
                paragraph: para_5f159c83-2a80-4fa5-b068-4adf565ca0a7
