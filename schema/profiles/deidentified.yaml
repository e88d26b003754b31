# yaml-language-server: $schema=../profile.schema.json
# The Basic Application Level Confidentiality Profile and its options: docs/deidentified.md.
version: 1
name: De-identified

facts:
  clean_pixel_data: {meaning: the Clean Pixel Data Option was applied}
  clean_visual_features: {meaning: the Clean Recognizable Visual Features Option was applied}
  clean_graphics: {meaning: the Clean Graphics Option was applied}
  clean_structured_content: {meaning: the Clean Structured Content Option was applied}
  clean_descriptors: {meaning: the Clean Descriptors Option was applied}
  retain_full_dates: {meaning: the Full Dates Option was applied}
  retain_modified_dates: {meaning: the Modified Dates Option was applied}
  retain_patient_characteristics: {meaning: the Retain Patient Characteristics Option was applied}
  retain_device_identity: {meaning: the Retain Device Identity Option was applied}
  retain_uids: {meaning: the Retain UIDs Option was applied}
  retain_safe_private: {meaning: the Retain Safe Private Option was applied}
  retain_institution_identity: {meaning: the Retain Institution Identity Option was applied}

# An option is in force if the user says so, or else if the file claims it (CID 7050).
# A code that is incomplete claims nothing: were it unknown, it would switch the checks off.
let:
  with_pixel_data: >-
    asserted(clean_pixel_data) or not denied(clean_pixel_data) and
    any(c.CodeValue == "113101" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_visual_features: >-
    asserted(clean_visual_features) or not denied(clean_visual_features) and
    any(c.CodeValue == "113102" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_graphics: >-
    asserted(clean_graphics) or not denied(clean_graphics) and
    any(c.CodeValue == "113103" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_structured_content: >-
    asserted(clean_structured_content) or not denied(clean_structured_content) and
    any(c.CodeValue == "113104" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_descriptors: >-
    asserted(clean_descriptors) or not denied(clean_descriptors) and
    any(c.CodeValue == "113105" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_full_dates: >-
    asserted(retain_full_dates) or not denied(retain_full_dates) and
    any(c.CodeValue == "113106" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_modified_dates: >-
    asserted(retain_modified_dates) or not denied(retain_modified_dates) and
    any(c.CodeValue == "113107" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_patient_characteristics: >-
    asserted(retain_patient_characteristics) or not denied(retain_patient_characteristics) and
    any(c.CodeValue == "113108" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_device_identity: >-
    asserted(retain_device_identity) or not denied(retain_device_identity) and
    any(c.CodeValue == "113109" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_uids: >-
    asserted(retain_uids) or not denied(retain_uids) and
    any(c.CodeValue == "113110" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_safe_private: >-
    asserted(retain_safe_private) or not denied(retain_safe_private) and
    any(c.CodeValue == "113111" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  with_institution_identity: >-
    asserted(retain_institution_identity) or not denied(retain_institution_identity) and
    any(c.CodeValue == "113112" and c.CodingSchemeDesignator == "DCM"
    for c in top.DeidentificationMethodCodeSequence
    if has_value(c.CodeValue) and has_value(c.CodingSchemeDesignator))
  is_instance: not iod(basic_directory)

  # What the file itself says of the private attribute at hand.
  is_its_block: >-
    has_value(b.PrivateGroupReference) and b.PrivateGroupReference == group_number(this) and
    has_value(b.PrivateCreatorReference) and b.PrivateCreatorReference == private_creator(this) and
    has_value(b.BlockIdentifyingInformationStatus)
  is_identifying: >-
    any(is_its_block and e == element_number(this)
    for b in top.PrivateDataElementCharacteristicsSequence
    for a in b.DeidentificationActionSequence for e in values(a.IdentifyingPrivateElements))
  is_replaced: >-
    any(is_its_block and e == element_number(this) and has_value(a.DeidentificationAction) and
    a.DeidentificationAction in ("D", "Z", "U")
    for b in top.PrivateDataElementCharacteristicsSequence
    for a in b.DeidentificationActionSequence for e in values(a.IdentifyingPrivateElements))
  is_unsafe: >-
    is_identifying or
    any(is_its_block and b.BlockIdentifyingInformationStatus in ("UNSAFE", "MIXED")
    for b in top.PrivateDataElementCharacteristicsSequence)
  is_safe: >-
    not is_identifying and (listed(private_name(this), "Safe Private Attribute") or
    any(is_its_block and (b.BlockIdentifyingInformationStatus == "SAFE" or
    any(e == element_number(this) for e in values(b.NonidentifyingPrivateElements)))
    for b in top.PrivateDataElementCharacteristicsSequence))

confidentiality:
  clean_graphics: with_graphics
  clean_structured_content: with_structured_content
  clean_descriptors: with_descriptors
  retain_full_dates: with_full_dates
  retain_modified_dates: with_modified_dates
  retain_patient_characteristics: with_patient_characteristics
  retain_device_identity: with_device_identity
  retain_uids: with_uids
  retain_safe_private: with_safe_private
  retain_institution_identity: with_institution_identity

rules:
  - id: deid-limits
    summary: What this profile cannot show
    message: >-
      These checks are no proof of anonymity. They do not look at pixels, and cannot tell a dummy
      from a real value
    section: PS3.15 E.1.1
    severity: note
    any_iod: true
    once: true
    require: false

  - id: deid-marker
    summary: An attribute that records the de-identification is absent or has another value
    message: must be YES
    section: PS3.15 E.1.1
    any_iod: true
    hide_values: true
    keyword: PatientIdentityRemoved
    when: is_instance
    require: has_value(this) and this == "YES"
  - id: deid-marker
    message: or DeidentificationMethod must say how the file was de-identified
    section: PS3.15 E.1.1
    any_iod: true
    hide_values: true
    keyword: DeidentificationMethodCodeSequence
    when: is_instance
    require: has_value(this) or has_value(DeidentificationMethod)
  - id: deid-marker
    message: must be REMOVED, as no option retains dates
    section: PS3.15 E.2
    any_iod: true
    hide_values: true
    keyword: LongitudinalTemporalInformationModified
    when: is_instance and not with_full_dates and not with_modified_dates
    require: has_value(this) and this == "REMOVED"
  - id: deid-marker
    message: must be UNMODIFIED under the Full Dates Option
    section: PS3.15 E.3.6
    any_iod: true
    hide_values: true
    keyword: LongitudinalTemporalInformationModified
    when: is_instance and with_full_dates and not with_modified_dates
    require: has_value(this) and this == "UNMODIFIED"
  - id: deid-marker
    message: must be MODIFIED under the Modified Dates Option
    section: PS3.15 E.3.6
    any_iod: true
    hide_values: true
    keyword: LongitudinalTemporalInformationModified
    when: is_instance and with_modified_dates and not with_full_dates
    require: has_value(this) and this == "MODIFIED"
  # A site names these two options for a whole archive, in which not all is an image.
  - id: deid-marker
    message: must be NO under the Clean Pixel Data Option
    section: PS3.15 E.3.1
    any_iod: true
    hide_values: true
    keyword: BurnedInAnnotation
    when: with_pixel_data and (present(Rows) or present(this))
    require: has_value(this) and this == "NO"
  - id: deid-marker
    message: must be NO under the Clean Recognizable Visual Features Option
    section: PS3.15 E.3.2
    any_iod: true
    hide_values: true
    keyword: RecognizableVisualFeatures
    when: with_visual_features and (present(Rows) or present(this))
    require: has_value(this) and this == "NO"

  - id: deid-options
    summary: The options in force exclude each other
    message: is judged by the Full Dates and the Modified Dates Option, which exclude each other
    section: PS3.15 E.3.6
    any_iod: true
    hide_values: true
    keyword: DeidentificationMethodCodeSequence
    require: not (with_full_dates and with_modified_dates)
  - id: deid-unclaimed
    summary: The codes of the method do not name the Basic Profile, and no text describes it
    message: lacks the code (113100, DCM) of the Basic Profile
    section: PS3.15 E.1.1
    severity: warning
    any_iod: true
    hide_values: true
    keyword: DeidentificationMethodCodeSequence
    when: has_value(this) and not has_value(DeidentificationMethod)
    require: has_code(this, "113100", "DCM")

  # Without their options the Basic Profile leaves pixels alone, so these are no errors.
  - id: deid-pixels
    summary: The file says that its pixels can identify the patient
    message: says that text in the pixels can identify the patient
    section: PS3.15 E.3.1
    severity: warning
    any_iod: true
    hide_values: true
    keyword: BurnedInAnnotation
    when: not with_pixel_data
    require: not this == "YES"
  - id: deid-pixels
    message: says that the patient can be recognized in the pixels
    section: PS3.15 E.3.2
    severity: warning
    any_iod: true
    hide_values: true
    keyword: RecognizableVisualFeatures
    when: not with_visual_features
    require: not this == "YES"

  - id: deid-not-removed
    message: is of group 0004, and must be removed from all but a DICOMDIR
    section: PS3.15 E.1.1
    anywhere: true
    hide_values: true
    keyword: "(0004,xxxx)"
    require: not is_instance
  - id: deid-review
    message: has a value
    section: PS3.15 E.1.1
    severity: note
    anywhere: true
    once: true
    hide_values: true
    keyword:
      - SourceApplicationEntityTitle
      - SendingApplicationEntityTitle
      - ReceivingApplicationEntityTitle
      - SourcePresentationAddress
      - SendingPresentationAddress
      - ReceivingPresentationAddress
      - PrivateInformation
      - TextValue  # The table leaves it to the action on its sequence.
    require: not has_value(this)

  # A private sequence may stay, as what it holds is judged on its own.
  - id: deid-private
    message: is private and not safe by the file's own word, and must be removed
    section: PS3.15 E.3.10
    anywhere: true
    hide_values: true
    keyword: private
    when: with_safe_private and is_unsafe and not has_items(this)
    require: is_safe or is_replaced
  - id: deid-review
    message: has a value
    section: PS3.15 E.3.10
    severity: note
    anywhere: true
    once: true
    hide_values: true
    keyword: private
    when: with_safe_private and is_replaced
    require: not has_value(this)
  # The de-identifier may know it to be safe by other means.
  - id: deid-private-unlisted
    summary: A private attribute is kept that neither the standard nor the file lists as safe
    message: is private, and neither Table E.3.10-1 nor the file lists it as safe
    section: PS3.15 E.3.10
    severity: warning
    anywhere: true
    hide_values: true
    keyword: private
    when: with_safe_private and not is_unsafe and not has_items(this)
    require: is_safe
