const TYPES_BY_EDITOR: Record<string, string> = {
  'Umbraco.TextBox': 'text',
  'Umbraco.TextArea': 'textArea',
  'Umbraco.RichText': 'richText',
  'Umbraco.TinyMCE': 'richText',
  'Umbraco.Integer': 'number',
  'Umbraco.Decimal': 'number',
  'Umbraco.DateOnly': 'date',
  'Umbraco.DateTime': 'date',
  'Umbraco.DateTimeUnspecified': 'date',
  'Umbraco.DateTimeWithTimeZone': 'date',
  'Umbraco.MediaPicker3': 'mediaPicker',
  'Umbraco.TrueFalse': 'toggle',
  'Umbraco.DropDown.Flexible': 'dropdown',
  'Umbraco.Tags': 'tags',
};

/** An editor's `type` in destination.json. Text sent to an editor that we do not know would be lost in silence. */
export const fieldTypeOf = (editor: string): string => TYPES_BY_EDITOR[editor] ?? 'unsupported';
