package workspace

// Plain words a message for a planner, who has no flags and no settings.
func Plain(message string) string { return message }
