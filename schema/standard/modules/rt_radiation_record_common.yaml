# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Record Common
table: C.36.22-1
section: C.36.22
attributes:
  - include: extended_content_identification
    paragraph: para_a6e75b90-c6f0-40e3-9e59-afc8026aedc7
  - include: rt_radiation_common_base
    paragraph: para_57b2ecae-4a6b-4044-98a4-90a0494580d4
  - keyword: TreatmentSessionUID
    type: 1
    paragraph: para_ee3347ab-6e48-4c08-bd84-83ee21ffdad0
  - keyword: ReferencedRTInstanceSequence
    type: 1C
    required_if: fact(instructed_by_radiation)
    sentence: 5c05063a3dec
    items: 1
    paragraph: para_a38a18a1-9ff8-48c5-acba-8d436344a2d9
    attributes:
      - include: sop_instance_reference
        paragraph: para_60927001-f534-4943-9660-1f8309c1e595
  - keyword: RTRadiationUsage
    type: 1
    defined:
      - TREATMENT
      - PLAN_QA
      - MACHINE_QA
      - RESEARCH
      - SERVICE
    paragraph: para_07e01956-92ee-426a-852f-0039cc4bfa1b
  - keyword: TreatmentRecordContentOrigin
    type: 1
    enumerated:
      - DEVICE
      - USER
    paragraph: para_55606325-4864-42e6-b7bd-be65f8cdf6f9
  - keyword: TreatmentDeliveryContinuationFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_34374ddc-f8d6-4f65-be54-b164bd9231f1
  - keyword: RTTreatmentTerminationStatus
    type: 1
    enumerated:
      - NORMAL
      - ABNORMAL
    paragraph: para_8124a362-2e4c-491e-900c-6b494fb651bc
  - keyword: RTTreatmentTerminationReasonCodeSequence
    type: 2C
    required_if: RTTreatmentTerminationStatus == "ABNORMAL"
    sentence: 265a3cec8b20
    items: 0-n
    paragraph: para_68fad46f-cf47-4b1f-b6d1-a16d61f8e465
    attributes:
      - include: code_sequence
        paragraph: para_bdf0a441-c007-4a1e-ae8e-5c7054c98a79
  - keyword: MachineSpecificTreatmentTerminationCodeSequence
    type: 3
    items: 1-n
    paragraph: para_995daa82-9fea-4155-86da-b669f1013f08
    attributes:
      - include: code_sequence
        paragraph: para_cbc9be45-bf26-4d50-9868-c21f62ccf309
  - keyword: TreatmentTerminationDescription
    type: 2C
    required_if: RTTreatmentTerminationStatus == "ABNORMAL"
    sentence: 265a3cec8b20
    paragraph: para_20b0ae5f-7d95-423a-abc4-91fff0b21a34
  - keyword: TreatmentToleranceViolationSequence
    type: 2
    items: 0-n
    paragraph: para_f34a3492-2cef-40e3-ac21-678c373592c2
    attributes:
      - keyword: TreatmentToleranceViolationDateTime
        type: 1
        paragraph: para_dae504df-bbbb-4694-a450-56fc6c7f4bfe
      - keyword: TreatmentToleranceViolationCategory
        type: 1
        defined:
          - CLINICAL
          - MACHINE
        paragraph: para_5cf37a45-579c-44cf-adea-ac5dbf3960e4
      - keyword: TreatmentToleranceViolationTypeCodeSequence
        type: 1
        items: 1-n
        paragraph: para_fced1a0c-4c53-4c80-888f-521ea4951f6f
        attributes:
          - include: code_sequence
            paragraph: para_bff10b5a-4b2f-420d-afaf-0b708c4f9bff
      - keyword: TreatmentToleranceViolationCauseCodeSequence
        type: 1
        items: 1-n
        paragraph: para_84517fc0-bb36-4f89-904b-c822f25b763d
        attributes:
          - include: code_sequence
            paragraph: para_bd12171b-0541-43d0-9070-790ad1143f4f
      - keyword: TreatmentToleranceViolationAttributeSequence
        type: 2C
        required_if: fact(violation_has_attribute)
        sentence: 56dfab2d4436
        items: 0-1
        paragraph: para_d658db6b-5e62-4112-b6a9-17404f051b93
        attributes:
          - include: extended_selector_attribute
            paragraph: para_8448c6d8-97c7-4e00-824e-95945af12ec0
      - keyword: TreatmentToleranceViolationIdentification
        type: 1C
        required_if: absent(TreatmentToleranceViolationAttributeSequence) or count(TreatmentToleranceViolationAttributeSequence) == 0
        otherwise: allowed
        sentence: 59fa9ec98ab9
        paragraph: para_715dcf01-bc5d-44d8-a507-4d006c7cde27
      - keyword: TreatmentToleranceViolationDescription
        type: 1C
        required_if: absent(TreatmentToleranceViolationAttributeSequence) or count(TreatmentToleranceViolationAttributeSequence) == 0
        otherwise: allowed
        sentence: 59fa9ec98ab9
        paragraph: para_edff2a67-94ed-4805-b93b-324678a603a8
      - keyword: OverrideSequence
        type: 2
        items: 0-1
        paragraph: para_3e859ff9-46c2-478e-95be-1756e30ec38a
        attributes:
          - keyword: OperatorIdentificationSequence
            type: 1
            items: 1-n
            paragraph: para_63525fda-b3e5-4ee1-92ca-20bf4d7a6e6b
            attributes:
              - include: identified_person_or_device
                paragraph: para_44b9e296-6e04-46e5-9cb1-09ab41650f58
          - keyword: OverrideDateTime
            type: 1
            paragraph: para_d05f6dc9-d482-4e76-adbf-1fcc7eba26d4
          - keyword: OverrideReason
            type: 2
            paragraph: para_ceb31767-d481-4c70-8e04-99ad259a3082
          - keyword: AlternateValueSequence
            type: 2
            items: 0-1
            paragraph: para_326d4fc0-2fae-4064-8ba0-5ec5e9a5a032
            attributes:
              - include: content_item
                paragraph: para_5d871178-c3f9-433c-bb6b-79ba3ea07cc7
  - keyword: ConfirmationSequence
    type: 2
    items: 0-n
    paragraph: para_8de18be4-a6d1-468b-b9bc-57d342b882d7
    attributes:
      - include: assertion
        paragraph: para_5dc38cb3-7dba-4d3b-8a6d-17ca9d3cd076
  - keyword: InterlockSequence
    type: 2
    items: 0-n
    paragraph: para_19900dd4-254e-4158-8161-18af6e5fb5d2
    attributes:
      - include: interlock
        paragraph: para_259bde05-e834-4aed-bd0d-4c022228ae5b
  - keyword: AdditionalParameterRecordingInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_e7cec9ec-aaa1-4480-a793-7ede2710fb62
    attributes:
      - include: sop_instance_reference
        paragraph: para_1db30d49-fb3b-4981-8be2-1be162b93df5
      - keyword: CreatorVersionUID
        type: 1C
        required_if: ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66"
        otherwise: allowed
        sentence: 9443fcfc49b1
        paragraph: para_ba98393b-2cd6-49c9-9955-f4761644618b
